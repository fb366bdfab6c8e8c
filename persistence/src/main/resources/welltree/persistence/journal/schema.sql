-- The first three tables are those that Pekko Persistence JDBC expects.
CREATE TABLE IF NOT EXISTS event_journal (
  ordering {serial},
  persistence_id VARCHAR(255) NOT NULL,
  sequence_number BIGINT NOT NULL,
  deleted BOOLEAN DEFAULT FALSE NOT NULL,
  writer VARCHAR(255) NOT NULL,
  write_timestamp BIGINT,
  adapter_manifest VARCHAR(255),
  event_ser_id INTEGER NOT NULL,
  event_ser_manifest VARCHAR(255) NOT NULL,
  event_payload {bytes} NOT NULL,
  meta_ser_id INTEGER,
  meta_ser_manifest VARCHAR(255),
  meta_payload {bytes},
  UNIQUE (persistence_id, sequence_number)
);

CREATE TABLE IF NOT EXISTS event_tag (
  event_id BIGINT NOT NULL,
  tag VARCHAR(255) NOT NULL,
  PRIMARY KEY (event_id, tag)
);

CREATE TABLE IF NOT EXISTS snapshot (
  persistence_id VARCHAR(255) NOT NULL,
  sequence_number BIGINT NOT NULL,
  created BIGINT NOT NULL,
  snapshot_ser_id INTEGER NOT NULL,
  snapshot_ser_manifest VARCHAR(255) NOT NULL,
  snapshot_payload {bytes} NOT NULL,
  meta_ser_id INTEGER,
  meta_ser_manifest VARCHAR(255),
  meta_payload {bytes},
  PRIMARY KEY (persistence_id, sequence_number)
);

CREATE TABLE IF NOT EXISTS stored_format (
  version INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS blob_chunk (
  name VARCHAR(64) NOT NULL,
  position INTEGER NOT NULL,
  content {bytes} NOT NULL,
  PRIMARY KEY (name, position)
);

CREATE TABLE IF NOT EXISTS cluster_study (
  id VARCHAR(64) PRIMARY KEY,
  persistence_id VARCHAR(255) NOT NULL
);

CREATE TABLE IF NOT EXISTS cluster_head (
  address VARCHAR(255) PRIMARY KEY,
  uid BIGINT NOT NULL,
  seen BIGINT NOT NULL
);
