"""A hub for one class on one Linux machine. See ../class.md.

Students log in with their accounts on the machine, and only if students.txt names them.
"""

import os
import shutil
import sys
from pathlib import Path

c = get_config()  # noqa: F821

lines = Path(__file__).with_name("students.txt").read_text(encoding="utf-8").splitlines()
c.JupyterHub.authenticator_class = "pam"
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
c.Spawner.args = [
    "--ServerApp.kernel_websocket_connection_class=bachmann.cli.websocket.NoDelayConnection",
    "--VoilaConfiguration.template=bachmann",
    # Kernels take the memory: end those that have been idle for an hour.
    "--MappingKernelManager.cull_idle_timeout=3600",
    "--MappingKernelManager.cull_connected=True",
]
c.Spawner.default_url = "/lab/tree/workbook/000_start_here.ipynb"
c.Spawner.environment = {"PATH": f"{programs}:{os.defpath}", "OPENBLAS_NUM_THREADS": "1"}
# A whole class logs in within a minute.
c.Spawner.http_timeout = 180
