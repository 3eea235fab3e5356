from support import EXAMPLES

VOLUMES, SETTLE = "gb-bm.volumes", "gb-bm.settle"
MARKET = EXAMPLES / "elexon-mel"


def amendment(tmp_path, rules, extra=""):
    path = tmp_path / "mine.yaml"
    path.write_text(f"id: mine\ntitle: <b>Mine</b> [red]\nmethodology: gb-bm\n{extra}rules: [{rules}]")
    return path


def changes(option, table="totals", *keys):
    return {tuple(row[k] for k in keys) if keys else row["charge"]: row["change"] for row in option[table]}
