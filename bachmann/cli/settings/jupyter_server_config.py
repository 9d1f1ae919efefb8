"""The settings that `bachmann lab`, `bachmann present`, Binder and the hub share.

Jupyter reads this folder when JUPYTER_CONFIG_PATH names it. docs/class.md explains labconfig/.
"""

from tornado.web import RequestHandler


def set_xsrf_cookie(request: RequestHandler, **_: object) -> None:
    """Without this cookie a page may not end its kernel when it is left, and they pile up."""
    request.xsrf_token  # noqa: B018 - reading the property sets the cookie


c = get_config()  # type: ignore[name-defined]  # noqa: F821

c.ServerApp.contents_manager_class = "bachmann.cli.contents.LessonFiles"
c.ServerApp.kernel_websocket_connection_class = "bachmann.cli.websocket.NoDelayConnection"
c.VoilaConfiguration.template = "bachmann"
c.VoilaConfiguration.prelaunch_hook = set_xsrf_cookie
# For pages that were left before they had loaded. An open page keeps its kernel.
c.MappingKernelManager.cull_idle_timeout = 3600
