"""A kernel connection for sliders."""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class NoDelayConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once, where TCP would hold it until the last is acknowledged."""

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()
