"""Pictures of girders, sections and slabs, drawn on a canvas."""
