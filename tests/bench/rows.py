"""What a group of benchmarks is given, and what it gives back."""

from dataclasses import dataclass

from playwright.sync_api import Browser

from sites import Host


@dataclass(frozen=True)
class Setting:
    browser: Browser
    host: Host
    """Serves the built site at `host.url("site")`."""


@dataclass(frozen=True)
class Row:
    """Less is better. With a baseline, `must` and `goal` limit value / baseline; without, the value itself."""

    what: str
    value: float
    unit: str
    baseline: float | None = None
    must: float | None = None
    goal: float | None = None

    @property
    def score(self) -> float:
        return self.value if self.baseline is None else self.value / self.baseline

    @property
    def missed(self) -> bool:
        return self.must is not None and self.score > self.must

    def cells(self) -> list[str]:
        return [
            self.what,
            self._amount(self.value),
            "" if self.baseline is None else self._amount(self.baseline),
            "" if self.baseline is None else self._score(self.score),
            self._limit(self.must),
            self._limit(self.goal),
        ]

    def _amount(self, value: float) -> str:
        return f"{value:,.0f} {self.unit}" if value >= 100 else f"{value:.3g} {self.unit}"

    def _score(self, score: float) -> str:
        if self.baseline is None:
            return self._amount(score)
        return f"{score:.2f}×" if score >= 0.06 else f"1/{1 / score:,.0f}"

    def _limit(self, limit: float | None) -> str:
        return "" if limit is None else f"{self._score(limit)} {'met' if self.score <= limit else 'MISSED'}"


HEADINGS = ["What", "Measured", "Baseline", "Ratio", "Must", "Goal"]
