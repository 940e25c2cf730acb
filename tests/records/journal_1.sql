-- A journal of version 1. Every later release must read it: never edit this file.
PRAGMA user_version = 1;
CREATE TABLE records (
    id INTEGER PRIMARY KEY, time REAL NOT NULL, kind TEXT NOT NULL,
    device_id TEXT NOT NULL, instrument TEXT NOT NULL, key TEXT, name TEXT, alarm_id TEXT,
    reading TEXT, old TEXT, new TEXT, unit TEXT,
    user TEXT, automation TEXT, note TEXT, error TEXT, peak REAL, until REAL, card INTEGER
);
CREATE INDEX by_time ON records (time);
CREATE INDEX by_device ON records (device_id, time);
CREATE INDEX spans ON records (coalesce(until, 1e12), device_id, time) WHERE kind = 'not_monitored';
CREATE TABLE instruments (
    instrument_id TEXT NOT NULL PRIMARY KEY, device_id TEXT NOT NULL, name TEXT NOT NULL,
    model TEXT NOT NULL, measurements TEXT, added REAL NOT NULL, removed REAL
);
CREATE TABLE heartbeat (id INTEGER PRIMARY KEY, time REAL NOT NULL);

INSERT INTO records VALUES
    (1, 1796083200.5, 'cleared', 'd1', '乾燥炉', 'card_0_loop_1_pv_high_alarm', 'PV high', 'a1',
        '79 °C', NULL, NULL, '°C', NULL, NULL, NULL, NULL, 91.5, NULL, 0),
    (2, 1796083260.0, 'shelved', 'd1', '乾燥炉', 'silent', 'Not answering', 'a2',
        NULL, NULL, NULL, NULL, 'Operator', NULL, '点検中', NULL, NULL, 1796086860.0, NULL),
    (3, 1796083320.0, 'setting', 'd1', '乾燥炉', 'card_0_loop_1_sp', 'SP', NULL,
        NULL, '80.0', '85.0', '°C', NULL, 'Night', NULL, 'Refused.', NULL, NULL, NULL),
    (4, 1796083380.0, 'not_monitored', 'd1', '乾燥炉', 'silent', NULL, NULL,
        NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO instruments VALUES
    ('i1', 'd1', '乾燥炉', 'SMDF', '[["card_0_loop_1_pv", "sensor.oven_pv", "PV", 1, "°C"]]', 1796000000.0, NULL);
INSERT INTO heartbeat VALUES (1, 1796083440.0);
