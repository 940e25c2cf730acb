BEGIN TRANSACTION;
CREATE TABLE heartbeat (id INTEGER PRIMARY KEY, time REAL NOT NULL);
INSERT INTO "heartbeat" VALUES(1,1798193022.1117857);
CREATE TABLE instruments (
        instrument_id TEXT NOT NULL PRIMARY KEY, device_id TEXT NOT NULL, name TEXT NOT NULL,
        model TEXT NOT NULL, measurements TEXT, added REAL NOT NULL, removed REAL
    );
INSERT INTO "instruments" VALUES('01MA8XMZBNXXRJXCBMC7DW72SE','59034d49b5d6f5497c5eca29c4a5cee4','Board','LIG-2A',NULL,1798193010.3396688,NULL);
INSERT INTO "instruments" VALUES('01MA8XMZF10WTESW7A3K32EWAC','62e6bac3901a84d2a253b725150f8aa6','Store','AE500',NULL,1798193010.441746,NULL);
INSERT INTO "instruments" VALUES('01MA8XN05WDHFQHESHPZRRXABF','aae03ed77f3fdb0159632b1ed776cf29','Kiln','PCB1',NULL,1798193010.6724997,NULL);
INSERT INTO "instruments" VALUES('01MA8XN0GY6M5XW8BGG1NN84ZG','b4c09adcf2432b726f77c12064340110','Gateway','SMDF',NULL,1798193010.7157466,NULL);
CREATE TABLE records (
        id INTEGER PRIMARY KEY, time REAL NOT NULL, kind TEXT NOT NULL,
        device_id TEXT NOT NULL, instrument TEXT NOT NULL, key TEXT, name TEXT, alarm_id TEXT,
        reading TEXT, old TEXT, new TEXT, unit TEXT,
        user TEXT, automation TEXT, note TEXT, error TEXT, peak REAL, until REAL, card INTEGER
    );
INSERT INTO "records" VALUES(1,1798193011.3003116,'raised','59034d49b5d6f5497c5eca29c4a5cee4','Board','leakage_alarm','Leakage alarm','a4bdd8cfd7a','420 mA',NULL,NULL,'mA',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "records" VALUES(2,1798193014.033289,'acknowledged','59034d49b5d6f5497c5eca29c4a5cee4','Board','leakage_alarm','Leakage alarm','a4bdd8cfd7a','420 mA',NULL,NULL,'mA','Owner',NULL,'配線を点検',NULL,420.0,NULL,NULL);
INSERT INTO "records" VALUES(3,1798193015.0601678,'raised','59034d49b5d6f5497c5eca29c4a5cee4','Board','insulation_alarm','Insulation alarm','a14d83977e6','12 mA',NULL,NULL,'mA',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "records" VALUES(4,1798193016.4156439,'cleared','59034d49b5d6f5497c5eca29c4a5cee4','Board','insulation_alarm','Insulation alarm','a14d83977e6','12 mA',NULL,NULL,'mA',NULL,NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "records" VALUES(5,1798193017.0206218,'command','aae03ed77f3fdb0159632b1ed776cf29','Kiln','stop','Stop',NULL,NULL,NULL,NULL,NULL,'Owner',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE INDEX by_time ON records (time);
CREATE INDEX by_device ON records (device_id, time);
CREATE INDEX spans ON records (coalesce(until, 1e12), device_id, time)
        WHERE kind = 'not_monitored';
COMMIT;
PRAGMA user_version = 1;
