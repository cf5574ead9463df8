"""What is particular to SQLite."""

import os
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from sqlalchemy import URL, Engine, create_engine, event

from bot.errors import NoDatabase

BUSY_S = 15
_OWNER_ONLY = 0o600  # SQLite gives its log the mode of the database


def path_of(url: URL) -> Path:
    if url.database in (None, "", ":memory:"):
        raise ValueError("no file")
    return Path(url.database or "").expanduser().resolve()


def writing_engine(url: URL, wait_s: float) -> Engine:
    path = path_of(url)
    path.parent.mkdir(parents=True, exist_ok=True)
    with suppress(FileExistsError):
        path.touch(_OWNER_ONLY, exist_ok=False)
    engine = create_engine(
        url.set(drivername="sqlite", database=str(path)),
        hide_parameters=True,
        connect_args={"timeout": wait_s, "isolation_level": None},
    )
    event.listen(engine, "connect", _prepare)
    return engine


def reading_engine(url: URL) -> Engine:
    """Creates nothing, and leaves no log behind."""
    path = path_of(url)
    if not path.exists():
        raise NoDatabase(path)
    # Reading makes a log if there is none, and only a connection that may write can make and remove it.
    without_log = "mode=rw" if is_writable(path) else "immutable=1"
    mode = "mode=ro" if Path(f"{path}-wal").exists() else without_log

    def connect() -> sqlite3.Connection:
        connection = sqlite3.connect(f"{path.as_uri()}?{mode}", BUSY_S, isolation_level=None, uri=True)
        connection.execute("PRAGMA query_only = ON")
        return connection

    return create_engine(
        url.set(drivername="sqlite", database=str(path)), creator=connect, hide_parameters=True
    )


def is_writable(path: Path) -> bool:
    return os.access(path, os.W_OK) and os.access(path.parent, os.W_OK)


def _prepare(connection: sqlite3.Connection, _record: object) -> None:
    deadline = time.monotonic() + BUSY_S
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            # Two first starts at once: this pragma does not wait for the lock.
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
    connection.execute("PRAGMA synchronous = NORMAL")  # `sync_log` syncs, once for several commits
    connection.execute("PRAGMA secure_delete = ON")  # what /forget erases is overwritten


def sync_log(path: Path) -> None:
    with suppress(FileNotFoundError), Path(f"{path}-wal").open("r+b") as log:
        os.fsync(log.fileno())


def empty_log(path: Path) -> None:
    """The log keeps old copies of erased rows. While a backup reads it, it stays: nobody waits for that."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=0)) as connection:
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def announce_bot(path: Path) -> tuple[sqlite3.Connection, bool]:
    """A lock that says a bot runs on this database until the process ends, and whether no other does."""
    lock = sqlite3.connect(f"{path}-bots", timeout=0, isolation_level=None)
    try:
        lock.executescript("BEGIN EXCLUSIVE; ROLLBACK")
        is_alone = True
    except sqlite3.OperationalError:
        is_alone = False
    lock.executescript(f"PRAGMA busy_timeout = {BUSY_S * 1000}; BEGIN; SELECT 1 FROM sqlite_master")
    return lock, is_alone
