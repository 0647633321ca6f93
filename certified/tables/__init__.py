"""How one reading of an input is chosen, and the judge of tables. Files and objects share both."""
