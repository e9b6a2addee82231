obligations: A shift that is paid for through August moves the obligation in September; August was borne twice.
