BEGIN TRANSACTION;
CREATE TABLE firings (
        id INTEGER PRIMARY KEY, instrument_id TEXT NOT NULL, device_id TEXT NOT NULL,
        instrument TEXT NOT NULL, pattern INTEGER NOT NULL, name TEXT, unit TEXT,
        started REAL NOT NULL, start_seen INTEGER NOT NULL, ended REAL, outcome TEXT NOT NULL,
        peak REAL, alarms INTEGER NOT NULL, period INTEGER NOT NULL, size INTEGER NOT NULL,
        progress TEXT
    ) STRICT;
INSERT INTO "firings" VALUES(84334689322263,'01MA8XN05WDHFQHESHPZRRXABF','aae03ed77f3fdb0159632b1ed776cf29','Kiln',1,NULL,'°C',1798193016.6844652,1,1798193017.0299089,'stopped',25.0,0,30,2,NULL);
CREATE TABLE samples (
        firing INTEGER NOT NULL, time INTEGER NOT NULL, planned REAL, actual REAL, output REAL,
        pattern INTEGER, step INTEGER, state TEXT, UNIQUE (firing, time)
    ) STRICT;
INSERT INTO "samples" VALUES(84334689322263,1798193016,25.0,25.0,0.0,1,1,'running');
INSERT INTO "samples" VALUES(84334689322263,1798193017,NULL,25.0,0.0,NULL,NULL,NULL);
CREATE TABLE schedules (
        firing INTEGER PRIMARY KEY, patterns TEXT NOT NULL, plan TEXT NOT NULL
    ) STRICT;
CREATE TABLE spans (
        firing INTEGER NOT NULL, kind TEXT NOT NULL, start REAL NOT NULL, until REAL,
        alarm TEXT, text TEXT, pattern TEXT, id INTEGER NOT NULL, UNIQUE (firing, id)
    ) STRICT
    ;
CREATE INDEX firings_by_start ON firings (started);
COMMIT;
PRAGMA user_version = 1;
