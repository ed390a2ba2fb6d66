"""Sums the JUnit XML reports below the current folder into one line."""

from collections import Counter
from pathlib import Path
from xml.etree import ElementTree


def outcome(case):
    if case.find("failure") is not None or case.find("error") is not None:
        return "failed"
    return "passed" if case.find("skipped") is None else "skipped"


counts = Counter()
for report in Path().glob("**/target/*-reports/TEST-*.xml"):
    try:
        counts.update(map(outcome, ElementTree.parse(report).iter("testcase")))
    except ElementTree.ParseError:
        counts["failed"] += 1  # The test JVM died while it wrote this report.
print(f"{counts['passed']} passed, {counts['failed']} failed, {counts['skipped']} skipped")
