"""The few sympy tools that derivations share."""
