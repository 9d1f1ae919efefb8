"""The recipes draw their own panels, so only the bridge's picture is needed."""

from bachmann.panels.shared.one_bridge import system

__all__ = ["system"]
