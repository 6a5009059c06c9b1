"""Both databases behind one interface. Each can go back to how it was when `remember`ed."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg


class Sqlite:
    def __init__(self, folder):
        self._file = folder / "kentongan.sqlite3"
        self.url = f"sqlite:///{self._file}"

    def remember(self):
        self._content = self._file.read_bytes()

    def go_back(self):
        for path in self._file.parent.glob(f"{self._file.name}*"):
            path.unlink()
        self._file.write_bytes(self._content)


class Postgresql:
    def __init__(self, cluster, name):
        self._cluster, self._name = cluster, name
        self.url = f"postgresql://kentongan@/{name}?host={cluster}"
        with self._connect("postgres") as connection:
            connection.execute(f"CREATE DATABASE {name}")

    def remember(self):
        """Rows are put back in place, which is much quicker than a new database for each test."""
        self._connection = connection = self._connect(self._name)
        connection.execute("SET session_replication_role = replica")  # no triggers, no foreign keys
        connection.execute("SET lock_timeout = '30s'")
        connection.execute("CREATE SCHEMA remembered")
        steps = []
        tables = "SELECT quote_ident(tablename) FROM pg_tables WHERE schemaname = 'public'"
        for (table,) in connection.execute(tables).fetchall():
            steps.append(f"DELETE FROM {table}")
            if connection.execute(f"SELECT FROM {table}").fetchall():
                connection.execute(f"CREATE TABLE remembered.{table} AS TABLE {table}")
                steps.append(f"INSERT INTO {table} TABLE remembered.{table}")
        sequences = "SELECT sequencename, last_value FROM pg_sequences"
        for name, last in connection.execute(sequences).fetchall():
            steps.append(f"SELECT setval('{name}', {last or 1}, {last is not None})")
        self._way_back = ";".join(steps)

    def go_back(self):
        self._connection.execute(self._way_back)

    def _connect(self, name):
        return psycopg.connect(
            host=str(self._cluster), user="kentongan", dbname=name, autocommit=True
        )


@contextmanager
def postgresql_cluster(durable=False):
    """A server of our own, reached only through a socket in the folder that this gives."""
    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    programs = Path(initdb).resolve().parent
    in_memory = "/dev/shm" if not durable and _has_room("/dev/shm") else None
    with tempfile.TemporaryDirectory(prefix="kentongan-pg-", dir=in_memory) as folder:
        # PostgreSQL refuses to run as root.
        user = "nobody" if os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            command = [programs / program, "--pgdata", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, capture_output=True)

        run(
            "initdb",
            "--username=kentongan",
            "--auth=trust",
            "--encoding=UTF8",
            "--locale=C",
            "--no-sync",
        )
        settings = f"-k {folder} -c listen_addresses='' -c shared_buffers=16MB -c max_wal_size=64MB"
        settings += "" if durable else " -c fsync=off"
        run("pg_ctl", "start", "--wait", "--log", f"{folder}/log", "--options", settings)
        try:
            yield Path(folder)
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def _has_room(folder):
    return Path(folder).is_dir() and shutil.disk_usage(folder).free > 2**30
