"""Write a moment field for a slab, and have its load, edge forces and corner forces worked out.

x and y lie in the plan, seen from above. Moments are positive with tension at the bottom. Every
force on the slab, load or support, is positive downward.
"""

from bachmann.symbolic._slabs.check import check_field
from bachmann.symbolic._slabs.fields import MomentField, Region, x, y
from bachmann.symbolic._slabs.findings import FieldCheck, Line

__all__ = ["FieldCheck", "Line", "MomentField", "Region", "check_field", "x", "y"]
