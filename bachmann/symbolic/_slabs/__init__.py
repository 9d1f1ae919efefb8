"""The parts of the moment-field checker. Import from bachmann.symbolic.slabs."""
