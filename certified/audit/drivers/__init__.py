"""Drivers that put a case to the audited implementation: a program, filter, function or peer."""
