"""The tables. Times are Unix seconds. A change here needs a migration."""

from sqlalchemy import BigInteger, Double, Index, Integer, Text
from sqlmodel import Field, SQLModel

_OWN_ID = {"autoincrement": False}


class Person(SQLModel, table=True):
    user_id: int = Field(primary_key=True, sa_type=BigInteger, sa_column_kwargs=_OWN_ID)
    state: str = Field(sa_type=Text)  # the dialog's JSON
    flood_told_at: float | None = Field(None, sa_type=Double)


class Link(SQLModel, table=True):
    """A query behind a button or a shared link. Each person who got it has a row, to erase alone."""

    ref: str = Field(primary_key=True, sa_type=Text)
    user_id: int = Field(primary_key=True, sa_type=BigInteger, index=True)
    query: str = Field(sa_type=Text)


class SeenUpdate(SQLModel, table=True):
    __tablename__ = "seen_update"

    update_id: int = Field(primary_key=True, sa_type=BigInteger, sa_column_kwargs=_OWN_ID)
    seen_at: float = Field(sa_type=Double, index=True)


class Outbox(SQLModel, table=True):
    """A Bot API call still to be made. Calls with a chat go in order; the others in any."""

    __table_args__ = (Index("ix_outbox_chat_id_id", "chat_id", "id"), {"sqlite_autoincrement": True})

    id: int | None = Field(None, primary_key=True, sa_type=BigInteger().with_variant(Integer, "sqlite"))
    user_id: int = Field(sa_type=BigInteger, index=True)
    chat_id: int | None = Field(None, sa_type=BigInteger)
    method: str = Field(sa_type=Text)
    payload: str = Field(sa_type=Text)
    created_at: float = Field(sa_type=Double)
    due_at: float = Field(sa_type=Double)  # while a sender holds it, the end of the lease
    attempts: int = 0
    sender: str | None = Field(None, sa_type=Text)


class Pace(SQLModel, table=True):
    """When a chat's sending allowance is whole again. Chat 0 stands for all chats together."""

    chat_id: int = Field(primary_key=True, sa_type=BigInteger, sa_column_kwargs=_OWN_ID)
    rested_at: float = Field(sa_type=Double)


class Drawing(SQLModel, table=True):
    digest: str = Field(primary_key=True, sa_type=Text)
    file_id: str = Field(sa_type=Text)


TABLES = SQLModel.metadata.tables
PERSON, LINK, SEEN_UPDATE = TABLES["person"], TABLES["link"], TABLES["seen_update"]
OUTBOX, PACE, DRAWING = TABLES["outbox"], TABLES["pace"], TABLES["drawing"]
