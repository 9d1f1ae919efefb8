"""Keep a saved lesson readable after its kernel has ended."""

from typing import Any

from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager

from bachmann.cli.pages import drop_own_widgets


class LessonFiles(AsyncLargeFileManager):
    """Jupyter's files, less the workbook's widgets, which would open as "model not found"."""

    async def get(self, *arguments: Any, **options: Any) -> Any:
        # For what was saved by another server. The file itself stays as it is.
        return _cleaned(await super().get(*arguments, **options))

    async def save(self, model: Any, path: str = "") -> Any:
        return await super().save(_cleaned(model), path)


def _cleaned(model: dict[str, Any]) -> dict[str, Any]:
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        drop_own_widgets(model["content"])
    return model
