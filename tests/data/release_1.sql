-- A database as release 1 stored it. Never regenerate it: every later release must open it.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE drawing (
	digest TEXT NOT NULL,
	file_id TEXT NOT NULL,
	PRIMARY KEY (digest)
);
CREATE TABLE link (
	ref TEXT NOT NULL,
	user_id BIGINT NOT NULL,
	"query" TEXT NOT NULL,
	PRIMARY KEY (ref, user_id)
);
INSERT INTO "link" VALUES('qGFcLM8I43Ywnj6ck',0,'{"selector":"jaw","answers":{"load":"fan","driver":"electric","shaft1":20.0,"shaft2":18.0,"power":4.0,"speed":300.0,"hours":12.0}}');
CREATE TABLE outbox (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
	user_id BIGINT NOT NULL,
	chat_id BIGINT,
	method TEXT NOT NULL,
	payload TEXT NOT NULL,
	created_at DOUBLE NOT NULL,
	due_at DOUBLE NOT NULL,
	attempts INTEGER NOT NULL,
	sender TEXT
);
INSERT INTO "outbox" VALUES(1,0,7,'sendMessage','{"chat_id": 7, "text": "HF1616"}',1.79786845589216637613e+09,0.0,0,NULL);
CREATE TABLE pace (
	chat_id BIGINT NOT NULL,
	rested_at DOUBLE NOT NULL,
	PRIMARY KEY (chat_id)
);
CREATE TABLE person (
	user_id BIGINT NOT NULL,
	state TEXT NOT NULL,
	flood_told_at DOUBLE,
	PRIMARY KEY (user_id)
);
INSERT INTO "person" VALUES(0,'{"format":1,"language":"ru","history":[{"query":{"text":"HF1616"},"title":{"en":"HF1616","ru":"HF1616"}},{"query":{"selector":"jaw","answers":{"load":"fan","driver":"electric","shaft1":20.0,"shaft2":18.0,"power":4.0,"speed":300.0,"hours":12.0}},"title":{"en":"Jaw coupling 150, 4 kW, 300 rpm","ru":"Кулачковая муфта 150, 4 кВт, 300 об/мин"},"name":"насос 3"}],"order":[{"code":"PHE L150HUB-20MM","maker":"SKF","description":{"en":"hub, bore 20 mm, with keyway","ru":"ступица, отверстие 20 мм, со шпоночным пазом"},"quantity":1,"machines":{"qGFcLM8I43Ywnj6ck":"насос 3"}},{"code":"PHE L150HUB-18MM","maker":"SKF","description":{"en":"hub, bore 18 mm, with keyway","ru":"ступица, отверстие 18 мм, со шпоночным пазом"},"quantity":1,"machines":{"qGFcLM8I43Ywnj6ck":"насос 3"}},{"code":"PHE L150NR","maker":"SKF","description":{"en":"elastic element, nitrile","ru":"упругая вставка, нитрил"},"quantity":1,"machines":{"qGFcLM8I43Ywnj6ck":"насос 3"}}],"chats":{"":{"step":"a2ba21bbd4c0","draft":{"selector":"joint","answers":{"power":5.5},"asking":"speed"},"last":{"text":"HF1616"}}}}',NULL);
CREATE TABLE seen_update (
	update_id BIGINT NOT NULL,
	seen_at DOUBLE NOT NULL,
	PRIMARY KEY (update_id)
);
INSERT INTO "seen_update" VALUES(1,1797868455.89156);
CREATE INDEX ix_link_user_id ON link (user_id);
CREATE INDEX ix_seen_update_seen_at ON seen_update (seen_at);
CREATE INDEX ix_outbox_chat_id_id ON outbox (chat_id, id);
CREATE INDEX ix_outbox_user_id ON outbox (user_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('outbox',1);
COMMIT;
