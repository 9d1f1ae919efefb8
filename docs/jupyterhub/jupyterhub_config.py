"""A hub for one class on one Linux machine. See ../class.md.

Students log in with their accounts on the machine, and only if students.txt names them.
"""

import os
import secrets
import shutil
import sys
from importlib.resources import files
from pathlib import Path

from jupyterhub.auth import PAMAuthenticator


class ClassList(PAMAuthenticator):
    """At the hub's start, each former student loses their login and all their rights."""

    def add_user(self, user):
        if user.name in self.allowed_users:
            return super().add_user(user)
        self.blocked_users.add(user.name)
        user.cookie_id = secrets.token_hex()
        return None


c = get_config()  # noqa: F821

lines = Path(__file__).with_name("students.txt").read_text(encoding="utf-8").splitlines()
c.JupyterHub.authenticator_class = ClassList
c.Authenticator.allowed_users = {name for line in lines if (name := line.split("#")[0].strip())}
# Otherwise a student who has logged in once stays admitted after leaving the list.
c.Authenticator.allow_existing_users = False

# Passwords cross the network, so put an HTTPS proxy in front, or set ssl_key and ssl_cert.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

# The proxy from npm if it is installed, else its slower Python port from the `hub` extra.
programs = Path(sys.executable).parent
proxy = shutil.which("configurable-http-proxy") or str(programs / "configurable-http-proxy")
# Voilà runs a whole notebook within one request, and the port would give up after 20 s.
c.ConfigurableHTTPProxy.command = [proxy, "--proxy-timeout", "300000"]

# Runs as the student. Each start adds the notebooks that are missing and keeps the others.
start = 'bachmann copy "$HOME/workbook" && exec jupyterhub-singleuser "$@"'
c.Spawner.cmd = ["sh", "-c", start, "sh"]
# Kernels take the memory: end those that have been idle for an hour, in an open page too.
c.Spawner.args = ["--MappingKernelManager.cull_connected=True"]
c.Spawner.default_url = "/lab/tree/workbook/000_start_here.ipynb"
c.Spawner.environment = {
    "JUPYTER_CONFIG_PATH": str(files("bachmann.cli") / "settings"),
    "OPENBLAS_NUM_THREADS": "1",
    "PATH": f"{programs}:{os.defpath}",
}
# A whole class logs in within a minute.
c.Spawner.http_timeout = 180
