"""Ten times the rows of a table, or the steps of a calculation, should take ten times as long."""

from measuring import best_of, report

from sphinx_isounits import Typesetter


def table():
    from markdown_it import MarkdownIt

    from sphinx_isounits import markdown_it_plugin

    def source(rows):
        body = "\n".join(f"{index},{index * 0.37:.2f},row {index}" for index in range(rows))
        return f"```{{qty-table}}\n:convert: km/h -> kn\n\ntime (s),speed (km/h),note\n{body}\n```"

    md = MarkdownIt().use(markdown_it_plugin)
    once, tenfold = best_of(3, lambda: md.render(source(1_000)), lambda: md.render(source(10_000)))
    report("qty-table: 10 000 rows against 1 000", tenfold / once, "~ 10", f"{tenfold:.2f} s, {once:.2f} s")


def chain():
    def calculate(length):
        values = {f"v{n}": {"calc": f"@v{n - 1} * 1.0001"} for n in range(length, 0, -1)} | {"v0": "1.000 m"}
        result = Typesetter(values=values).qty(f"@v{length}")
        if result.findings:
            raise SystemExit(f"failed: {result.findings[0].message}")

    once, tenfold = best_of(3, lambda: calculate(1_000), lambda: calculate(10_000))
    detail = f"{tenfold:.2f} s, {once:.2f} s"
    report("a chain of 10 000 calculated values against 1 000", tenfold / once, "~ 10", detail)
