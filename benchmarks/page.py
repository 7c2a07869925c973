"""The pieces of the page."""

import re
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).parent.parent


def table(header, rows):
    """Return a Markdown table."""
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def publish(page, name, header, rows):
    """Print a table, and put it in place of the one below ``<!-- name -->`` on a page of docs/."""
    markdown = table(header, rows) + "\n"
    print(markdown, flush=True)
    path, mark = ROOT / "docs" / page, f"<!-- {name} -->\n"
    before, after = path.read_text(encoding="utf-8").split(mark)
    after = re.sub(r"\A\n?(\|.*\n)+", "", after)
    path.write_text(f"{before}{mark}\n{markdown}{after}", encoding="utf-8")


def rounded(number):
    """Spell a measurement to two or three figures."""
    if number >= 1e7:
        return f"{Decimal(number):.1e}".replace("+", "")
    return f"{float(f'{number:.3g}'):,.0f}" if number >= 10 else f"{number:.2g}"


def duration(seconds):
    """Spell a time in the unit that suits it."""
    scale, unit = (1, "s") if seconds >= 0.1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{rounded(seconds * scale)} {unit}"


def plot(name, title, x_label, panels, off_the_top=None):
    """Save log-scale panels, each {label: (xs, ys)} under its y label.

    The curve named ``off_the_top`` has no say in the scale.
    """
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 3.8), layout="constrained")
    for axes, (y_label, curves) in zip(
        figure.subplots(1, len(panels)), panels.items(), strict=True
    ):
        for label, (xs, ys) in curves.items():
            axes.plot(xs, [float(y) for y in ys], marker=".", label=label)
        axes.set(xlabel=x_label, ylabel=y_label, yscale="log")
        if off_the_top:
            scaled = [y for label, (_, ys) in curves.items() if label != off_the_top for y in ys]
            axes.set_ylim(min(scaled) / 2, max(scaled) * (max(scaled) / min(scaled)) ** 0.1)
        axes.grid(alpha=0.3)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.suptitle(title)
    figure.savefig(ROOT / "docs" / "figures" / f"{name}.png", dpi=100)
