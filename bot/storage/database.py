"""Opens SQLite or PostgreSQL, and hides what differs between them."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, cast

from sqlalchemy import Connection, Engine, Insert, Table, event, exc, inspect, make_url
from sqlalchemy.engine import ExceptionContext

from bot.errors import SetupError
from bot.storage import postgres, sqlite
from core.language.text import _

# The fault is the database's and not the update's: the same work can succeed later.
UNAVAILABLE = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.TimeoutError)
# PostgreSQL advisory locks are taken by user id; these lie outside Telegram's range of ids.
MIGRATION_LOCK = 2**62
SENDER_LOCK = 2**62 + 1
_MIGRATIONS = Path(__file__).parent / "migrations"
REVISIONS = sorted(path.name.partition("_")[0] for path in (_MIGRATIONS / "versions").glob("[0-9]*.py"))
_POSTGRES_DAMAGE = ("XX001", "XX002")
_POSTGRES_SCHEMA_OR_RIGHTS = "42"


def reason_of(error: BaseException) -> str:
    """The driver's own words, short of any stored text that they quote."""
    words = str(getattr(error, "orig", None) or error).strip() or type(error).__name__
    return words.splitlines()[0].partition(" with text ")[0]


class Database:
    def __init__(self, url: str, read_only: bool = False, sqlite_wait_s: float = sqlite.BUSY_S) -> None:
        """Connects and migrates. Read-only, it neither creates nor changes anything."""
        self.damage = ""  # once set, it stays
        self._path: Path | None = None
        self._bot_lock: sqlite3.Connection | None = None
        try:
            self.engine = self._connect(url, read_only, sqlite_wait_s)
            event.listen(self.engine, "handle_error", self._sort_fault, retval=True)
            if read_only:
                with self.snapshot() as connection:
                    self.revision = _revision(connection)
            else:
                self._migrate()
        except (exc.ArgumentError, ValueError, ImportError):
            raise SetupError(
                _("MUFTA_DATABASE_URL must be sqlite:///file or postgresql://host/name.")
            ) from None
        except (exc.DBAPIError, OSError) as error:
            self.check_whole()
            url, reason = self.name, reason_of(error)
            if read_only:
                raise SetupError(
                    _("Cannot read the database {url}: {reason}", url=url, reason=reason)
                ) from None
            raise SetupError(
                _("Cannot write to the database {url}: {reason}", url=url, reason=reason)
            ) from None

    def _connect(self, written: str, read_only: bool, sqlite_wait_s: float) -> Engine:
        if re.match(r"postgres[^:]*://[^:/]*:[^@]*@[^=]*@", written):
            raise SetupError(_("In the password of MUFTA_DATABASE_URL, write @ as %40."))
        url = make_url(written)
        self.name = url.set(query={}).render_as_string(hide_password=True)
        if url.get_backend_name() in ("postgresql", "postgres"):
            return postgres.engine(url)
        if url.get_backend_name() != "sqlite":
            raise ValueError("an unknown kind of database")
        self._path = sqlite.path_of(url)
        return sqlite.reading_engine(url) if read_only else sqlite.writing_engine(url, sqlite_wait_s)

    @property
    def is_sqlite(self) -> bool:
        return self._path is not None

    def _sort_fault(self, context: ExceptionContext) -> Exception | None:
        """The drivers report a damaged file, a lost table and a lost right as if the statement were wrong."""
        error = context.original_exception
        state = getattr(error, "sqlstate", None) or ""
        if type(error) is sqlite3.DatabaseError or state in _POSTGRES_DAMAGE:
            self.damage = reason_of(error)
        elif not state.startswith(_POSTGRES_SCHEMA_OR_RIGHTS):
            return None
        return exc.OperationalError(None, None, error)

    def look_for_damage(self) -> None:
        """Reads all of an SQLite file. PostgreSQL has no such check built in."""
        if self.is_sqlite:
            with self.snapshot() as connection:
                verdict = connection.exec_driver_sql("PRAGMA quick_check(1)").scalar_one()
            self.damage = "" if verdict == "ok" else verdict.splitlines()[-1]
        self.check_whole()

    def is_writable(self) -> bool:
        """Found out without writing."""
        if self._path:
            return sqlite.is_writable(self._path)
        with self.snapshot() as connection:
            return bool(connection.scalar(postgres.IS_WRITABLE))

    def check_whole(self) -> None:
        if self.damage:
            text = _(
                "The database {url} is damaged: {reason}. Restore a backup into a new one.",
                url=self.name,
                reason=self.damage,
            )
            raise SetupError(text) from None

    @contextmanager
    def locked(self, key: int) -> Iterator[Connection]:
        """A transaction that no other with this key overlaps. SQLite has one writer anyway."""
        try:
            with self.engine.begin() as connection:
                if self.is_sqlite:
                    connection.exec_driver_sql("BEGIN IMMEDIATE")
                else:
                    lock = postgres.LOCK if key == MIGRATION_LOCK else postgres.LOCK_FOR_A_TURN
                    connection.execute(lock, {"key": key})
                yield connection
        except exc.OperationalError as error:
            postgres.end_stalled_turns(self.engine, error)
            raise

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Reads one moment of the data, and holds up no writer."""
        with self.engine.begin() as connection:
            connection.exec_driver_sql(
                "BEGIN" if self.is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"
            )
            yield connection

    def flush(self) -> None:
        """Makes all that is committed survive a power cut. PostgreSQL does so at each commit."""
        if self._path:
            try:
                sqlite.sync_log(self._path)
            except OSError as error:
                raise exc.OperationalError(None, None, error) from None

    def purge(self) -> None:
        """Leaves no copy of erased rows in SQLite's files."""
        if self._path:
            sqlite.empty_log(self._path)

    def announce_bot(self) -> bool:
        """True if no other bot can be running on this database."""
        if self._path is None:
            return False
        try:
            self._bot_lock, is_alone = sqlite.announce_bot(self._path)
        except sqlite3.Error:
            return False
        return is_alone

    def close(self) -> None:
        """SQLite's last connection moves the log into the database, which is then one whole file."""
        self.engine.dispose()
        if self._bot_lock:
            self._bot_lock.close()

    def upsert(self, table: Table, *updated: str) -> Insert:
        """An insert that, where the key exists, sets these columns or else does nothing."""
        return _upsert(self.engine.dialect.name, table, updated)

    def _migrate(self) -> None:
        # With nothing to migrate no lock is taken, so a replica frozen at its start holds up no other.
        with self.snapshot() as connection:
            self.revision = _revision(connection)
        if self.revision != REVISIONS[-1]:
            from alembic import command, config  # slow to import, and heavy

            with self.locked(MIGRATION_LOCK) as connection:
                options = config.Config(attributes={"connection": connection})
                options.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
                command.upgrade(options, "head")
            self.revision = REVISIONS[-1]
        with self.engine.begin() as connection:  # is it writable?
            connection.exec_driver_sql("DELETE FROM alembic_version WHERE version_num = ''")


def _revision(connection: Connection) -> str | None:
    """None for a database that no bot has started on."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if revision and revision not in REVISIONS:
        raise SetupError(_("The database was written by a newer Mufta. Upgrade Mufta."))
    return revision


@cache
def _upsert(dialect: str, table: Table, updated: tuple[str, ...]) -> Insert:
    insert: Any = import_module(f"sqlalchemy.dialects.{dialect}").insert(table)
    if updated:
        new = {name: insert.excluded[name] for name in updated}
        return cast(Insert, insert.on_conflict_do_update(index_elements=list(table.primary_key), set_=new))
    return cast(Insert, insert.on_conflict_do_nothing().execution_options(preserve_rowcount=True))
