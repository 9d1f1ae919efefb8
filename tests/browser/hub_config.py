"""The example hub, with stand-ins for the two things that need root: accounts and passwords."""

import os
from pathlib import Path

from jupyterhub.auth import PAMAuthenticator

load_subconfig(str(Path("example", "jupyterhub_config.py").absolute()))  # noqa: F821
c = get_config()  # noqa: F821


async def check_password(self, handler, data):
    return data["username"] if data["password"] == os.environ["PASSWORD"] else None


# The example's choice of authenticator and its list of students stay in force.
PAMAuthenticator.authenticate = check_password
PAMAuthenticator.system_user_exists = staticmethod(lambda user: True)
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = str(Path("home", "{username}").absolute())
c.Spawner.args = [*c.Spawner.args, "--allow-root"]
c.Spawner.env_keep = ["JUPYTER_CONFIG_DIR", "PYTHONPATH"]

public, hub, proxy = (f"http://127.0.0.1:{port}" for port in os.environ["PORTS"].split())
c.JupyterHub.bind_url = public
c.JupyterHub.hub_bind_url = hub
c.ConfigurableHTTPProxy.api_url = proxy
