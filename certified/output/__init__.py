"""Writing files: what an output's name stands for, and replacing files whole, all or none."""
