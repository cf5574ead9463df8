"""Runs a command. A fault in the set-up is one line, never a traceback.

Each command imports what it alone needs, so that a lookup starts quickly.
"""

import io
import logging
import os
import re
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path

from bot import logs
from bot.cli import arguments, catalog
from bot.cli.ask import ask
from bot.cli.report import Report
from bot.cli.select import select
from bot.dialog.events import Reply
from bot.dialog.machine import Dialog
from bot.errors import SetupError, cannot_write
from bot.settings import Settings
from core.language.text import _
from core.language.translation import Translator, language_of
from core.registry import Registry, installed_plugins
from core.tables.errors import TableError
from core.tables.loader import with_operator_tables


def main(argv: list[str] | None = None) -> int:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    args = arguments.parse(argv)
    report = Report(Translator(), _language(args), getattr(args, "json", False))
    try:
        return _run(args, report)
    except (SetupError, TableError) as error:
        shown = logs.masked(report.translator.render(error.text, report.language))
        return report.reply(Reply(shown, status="invalid"))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails again
        return 0
    except Exception:
        # Through the log, since Python's own traceback could show the token.
        logging.getLogger(__name__).exception("Mufta has stopped on a fault of its own")
        return 70


def _language(args: Namespace) -> str:
    if hasattr(args, "lang"):
        return str(args.lang)
    if args.command == "ask" and re.search("[а-яё]{3}", " ".join(args.values), re.I):
        return "ru"
    return language_of(next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None))


def _run(args: Namespace, report: Report) -> int:
    settings = Settings.load()
    logs.set_up(settings.secrets)
    if args.command == "doctor":
        from bot.cli.doctor import doctor

        return doctor(settings, report)
    serves = args.command == "serve" or (args.command is None and bool(settings.token))
    for slip in settings.slips:
        if serves or args.command in ("web", "web-build", "backup", "restore"):
            raise SetupError(slip)
        print(report.translator.render(slip, report.language), file=sys.stderr)
    if args.command in ("backup", "restore"):
        return _copy_database(args, settings, report)
    plugins = installed_plugins()
    if args.command == "catalog":
        tables = [table for plugin in plugins for table in plugin.tables]
        report = Report(Registry(plugins).translator, report.language, report.as_json)
        return catalog.check(report, args.file, tables)
    if settings.catalog_dir:
        plugins = with_operator_tables(plugins, Path(settings.catalog_dir).expanduser())
    dialog = Dialog(Registry(plugins))
    report = Report(dialog.registry.translator, report.language, report.as_json)
    if args.command == "ask" and args.photo:
        from bot.cli.photo import ask_with_photo

        return ask_with_photo(dialog, report, args.photo, " ".join(args.values))
    if args.command == "ask":
        return ask(dialog, report, [" ".join(args.values), *args.then], args.explain)
    if args.command == "select":
        return select(dialog, report, args.selector, args.values)
    if args.command == "web":
        from bot.channels.web.server import serve

        serve(dialog, settings)
        return 0
    if args.command == "web-build":
        from bot.channels.web.build import build

        return report.text("found", build(args.folder, dialog, settings))
    if serves:
        return _serve(dialog, settings)
    if args.command is None:
        hint = _("To connect Telegram, put a token from @BotFather in .env as MUFTA_TOKEN.")
        print(report.translator.render(hint, report.language))
    return _chat(dialog, settings, report.language, getattr(args, "lang", None))


def _serve(dialog: Dialog, settings: Settings) -> int:
    settings.check_for_serving()
    import asyncio

    from bot.channels.telegram.service import SQLITE_WAIT_S, Service
    from bot.storage.database import Database

    with closing(Database(settings.database, sqlite_wait_s=SQLITE_WAIT_S)) as database:
        asyncio.run(Service(settings, dialog, database).run())
    return 0


def _chat(dialog: Dialog, settings: Settings, language: str, forced_language: str | None) -> int:
    from bot.channels.terminal import Terminal
    from bot.storage.database import UNAVAILABLE, Database, reason_of

    with closing(Database(settings.database)) as database:
        try:
            Terminal(dialog, database, language).run(forced_language)
        except UNAVAILABLE as error:
            database.check_whole()
            gone = _(
                "Cannot write to the database {url}: {reason}", url=database.name, reason=reason_of(error)
            )
            raise SetupError(gone) from None
    return 0


def _copy_database(args: Namespace, settings: Settings, report: Report) -> int:
    from bot.storage.backup import back_up, restore
    from bot.storage.database import Database

    try:
        if args.command == "restore":
            people = restore(args.file, settings.database)
        else:
            with closing(Database(settings.database, read_only=True)) as database:
                people = back_up(database, args.file)
    except OSError as error:
        raise SetupError(cannot_write(args.file, error)) from None
    return report.text("found", _("Done. People copied: {count}", count=people))
