#!/usr/bin/env python3
"""Steps through the pages in a real browser. Run it with the path of the apery program."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from chromium import Chromium

APERY = sys.argv.pop(1)
TALKS = Path(__file__).resolve().parent.parent / "talks"
PHONE = (360, 740)
DESK = (1280, 800)
ODD_TEXT = '</script><img src=x onerror="throw 1"> {{script}} & <b>'


class Pages(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.browser = self.enterContext(Chromium())

    def tearDown(self) -> None:
        self.assertEqual(self.browser.troubles(), [])

    def page(self, *arguments: str) -> Path:
        path = self.folder / "page.html"
        subprocess.run([APERY, *arguments, "-o", path], check=True)
        return path

    def step_to_the_end(self) -> list[str]:
        """Presses the right arrow until nothing is left, and returns what each step shows."""
        seen = [self.browser.text()]
        while not self.browser.value("next.disabled"):
            self.browser.press("ArrowRight")
            seen.append(self.browser.text())
            self.assertNotEqual(seen[-1], seen[-2])
            self.assertTrue(self.browser.value("document.documentElement.scrollWidth <= innerWidth"), seen[-1])
        return seen

    def test_every_step_of_every_kind_of_slide_fits_a_phone_and_a_desk(self) -> None:
        for arguments, expected in [
            (["--tour"], "F = 22 − 5 = 17"),
            (["--talk", str(TALKS / "version-2.toml")], "catenary degree"),
            (["--talk", str(TALKS / "version-3.toml")], "So 24 takes 3 coins"),
        ]:
            path = self.page(*arguments)
            for size in [PHONE, DESK]:
                self.browser.resize(*size)
                self.browser.open(path)
                self.assertIn(expected, "".join(self.step_to_the_end()))

    def test_buttons_keys_and_the_slider_step_and_the_verdict_comes_last(self) -> None:
        self.browser.open(self.page("5", "8", "9"))
        self.browser.click("#next")
        self.assertIn("Taking 9 leaves 15", self.browser.text())
        self.browser.click("#back")
        self.assertIn("step 1 of", self.browser.text())
        self.browser.click("#slider")
        self.assertIn("step 4 of 7", self.browser.text())
        *before, end = self.step_to_the_end()
        self.assertIn("Not greedy", end)
        self.assertNotIn("Not greedy", "".join(before))
        self.browser.press("ArrowLeft")
        self.assertIn("step 6 of 7", self.browser.text())

    def test_an_address_opens_its_slide_and_an_answer_comes_on_request(self) -> None:
        self.browser.open(self.page("--tour"), "#3")
        self.assertIn("Can you do it with fewer?", self.browser.text())
        self.assertNotIn("needs only", self.browser.text())
        self.browser.click(".shown summary")
        self.assertIn("needs only 1 more coin", self.browser.text())

    def test_print_and_a_browser_without_scripts_show_each_end(self) -> None:
        path = self.page("--tour")
        self.browser.open(path)
        self.browser.emulate("print")
        printed = self.browser.text()
        self.browser.emulate()
        self.browser.call("Emulation.setScriptExecutionDisabled", value=True)
        self.browser.open(path)
        for text in [printed, self.browser.text()]:
            self.assertIn("F = 22 − 5 = 17", text)
            self.assertIn("So 28 is a witness", text)
            self.assertNotIn("Next →", text)

    def test_it_follows_light_and_dark(self) -> None:
        self.browser.open(self.page("5", "8", "9"))
        inks = set()
        for scheme in ["light", "dark"]:
            self.browser.emulate(scheme=scheme)
            inks.add(self.browser.value("getComputedStyle(document.querySelector('circle')).stroke"))
        self.assertEqual(len(inks), 2)

    def test_titles_and_text_stay_text(self) -> None:
        talk = self.folder / "talk.toml"
        fields = "".join(f"{key} = '{ODD_TEXT}'\n" for key in ["title", "point", "text"])
        talk.write_text(f"version = 3\n[[example]]\n{fields}", encoding="utf-8")
        self.browser.open(self.page("--talk", str(talk)))
        self.assertEqual(self.browser.text().count(ODD_TEXT), 3)


if __name__ == "__main__":
    unittest.main()
