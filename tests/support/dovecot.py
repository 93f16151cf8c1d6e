"""A real Dovecot on loopback, with one mailbox."""

import grp
import os
import pwd
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from imapclient import IMAPClient

from tests.support.certificates import make_certificate
from tests.support.programs import require_program
from tests.support.waiting import wait_until

USERNAME, PASSWORD = "pages", "pager-pass"

_CONFIGURATION = """
base_dir = {folder}/run
state_dir = {folder}/state
log_path = {folder}/log
protocols = imap
listen = 127.0.0.1
ssl_cert = <{certificate}
ssl_key = <{key}
auth_failure_delay = 0
first_valid_uid = 1
default_login_user = {user}
default_internal_user = {user}
default_internal_group = {group}
mail_location = maildir:{folder}/mail/box
passdb {{
  driver = static
  args = password={password}
}}
userdb {{
  driver = static
  args = uid={user} gid={group} home={folder}/mail
}}
service anvil {{
  chroot =
  unix_listener anvil-auth-penalty {{
    mode = 0
  }}
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = {port}
  }}
  inet_listener imaps {{
    port = {tls_port}
  }}
}}
"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Dovecot:
    def __init__(self, folder):
        self.port, self.tls_port = free_port(), free_port()
        self.certificate, key = make_certificate(folder, "dovecot")
        # It refuses to read mail as root.
        user = pwd.getpwnam("nobody") if os.getuid() == 0 else pwd.getpwuid(os.getuid())
        (folder / "mail").mkdir()
        os.chown(folder / "mail", user.pw_uid, user.pw_gid)
        self._configuration = folder / "dovecot.conf"
        self._configuration.write_text(
            _CONFIGURATION.format(
                **vars(self),
                folder=folder,
                key=key,
                password=PASSWORD,
                user=user.pw_name,
                group=grp.getgrgid(user.pw_gid).gr_name,
            )
        )

    def start(self):
        program = require_program("dovecot", "/usr/sbin/dovecot")
        self._process = subprocess.Popen(
            [program, "-F", "-c", self._configuration], process_group=0
        )
        wait_until(lambda: self._process.poll() is not None or is_listening(self.port))
        assert self._process.poll() is None

    def stop(self):
        """With its children, which would otherwise serve their clients for 30 seconds more."""
        os.killpg(self._process.pid, signal.SIGTERM)
        self._process.wait()

    @contextmanager
    def client(self):
        with IMAPClient("127.0.0.1", self.port, ssl=False) as client:
            client.login(USERNAME, PASSWORD)
            yield client

    def deliver(self, message, came=None):
        with self.client() as client:
            client.append("INBOX", message.as_bytes(), msg_time=came)


@contextmanager
def running_dovecot():
    """In a folder of its own, since pytest's are closed to other users and too long for sockets."""
    folder = Path(tempfile.mkdtemp(prefix="dovecot"))
    folder.chmod(0o755)
    try:
        server = Dovecot(folder)
        server.start()
        try:
            yield server
        finally:
            server.stop()
    finally:
        shutil.rmtree(folder, ignore_errors=True)
