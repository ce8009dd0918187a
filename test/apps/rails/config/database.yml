production:
  adapter: sqlite3
  database: db.sqlite3
  timeout: 5000
