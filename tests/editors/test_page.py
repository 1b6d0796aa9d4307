"""The page, in Chromium."""

import os

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

TIMEOUT = 120
WRONG = "Les voisins arrive dans le jardin."
FLAGS = (
    "--headless --window-size=1200,760 --disable-gpu --disable-quic --disable-dev-shm-usage "
    "--no-first-run --disable-background-networking --disable-component-update --disable-sync"
)


class Page:
    def __init__(self, browser):
        self.browser = browser
        self.field = browser.find_element(By.ID, "text")

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
        return self.browser.execute_script(script, selector)

    def wait_for(self, selector, expected):
        WebDriverWait(self.browser, TIMEOUT, 0.05).until(lambda _: self.texts(selector) == expected)

    def paste(self, text):
        self.field.click()
        self.browser.execute_cdp_cmd("Input.insertText", {"text": text})

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def press_with_control(self, key):
        chain = ActionChains(self.browser).key_down(Keys.CONTROL).send_keys(key)
        chain.key_up(Keys.CONTROL).perform()

    @property
    def text(self):
        return self.field.get_property("value")

    @property
    def focus(self):
        return self.browser.switch_to.active_element


@pytest.fixture(scope="module")
def browser(program):
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    for flag in FLAGS.split():
        options.add_argument(flag)
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    # Given a driver, Selenium downloads none.
    with webdriver.Chrome(options, webdriver.ChromeService(program("chromedriver"))) as browser:
        yield browser


@pytest.fixture(scope="module")
def server(browser, serving):
    with serving("--max-length=5000") as address:
        yield address


@pytest.fixture
def page(browser, server):
    browser.get(server)
    yield Page(browser)
    # A script error, or anything asked of another host, would be logged.
    assert [entry for entry in browser.get_log("browser") if "413" not in entry["message"]] == []


def test_clicking_corrects_and_can_be_undone(page):
    page.paste(f"😀 Je mange un zorglub. {WRONG}")
    page.wait_for("mark", ["zorglub", "arrive"])
    mark = page.find("mark[data-category=agreement]")
    ActionChains(page.browser).move_to_element(mark).click().perform()
    page.find("li.current .fix").click()
    page.wait_for("#status", ["1 faute"])
    assert page.text == "😀 Je mange un zorglub. Les voisins arrivent dans le jardin."
    page.press_with_control("z")
    page.wait_for("mark", ["zorglub", "arrive"])


def test_everything_works_from_the_keyboard(page):
    WebDriverWait(page.browser, TIMEOUT).until(lambda _: page.focus == page.field)
    page.press(f"{WRONG} Les invités arrive ce soir.")
    page.press_with_control(Keys.ENTER)
    page.wait_for(".link.clash text", ["✗ sujet"])
    assert page.texts("svg .word")[1] == "invités"
    page.press(Keys.ESCAPE)
    assert not page.find("#tree").is_displayed()
    page.press(Keys.TAB, Keys.ENTER)
    page.wait_for("#status", ["1 faute"])
    assert page.focus.text == "arrivent"
    page.press(Keys.ENTER)
    page.wait_for("#status", ["Aucune faute trouvée"])
    assert page.text == "Les voisins arrivent dans le jardin. Les invités arrivent ce soir."
    assert page.focus == page.field


def test_the_tree_marks_the_clashing_link(page):
    page.paste("Il pleut. Les voisins arrive dans le jardin.")
    page.wait_for("mark", ["arrive"])
    page.find(".show-tree").click()
    page.wait_for(".link.clash text", ["✗ sujet"])
    assert " ".join(page.texts("svg .word")) == "Les voisins arrive dans le jardin ."
    assert "voisins : sujet de arrive, lien fautif." in page.find("svg").accessible_name


def test_pasted_html_stays_text(page):
    html = "Je mange un zorglub et une <b>pomme</b> avec <img src=x onerror=alert(1)> &amp;"
    page.paste(html)
    WebDriverWait(page.browser, TIMEOUT).until(lambda _: "zorglub" in page.texts("mark"))
    page.find("#open-tree").click()
    WebDriverWait(page.browser, TIMEOUT).until(lambda _: "<" in page.texts("svg .word"))
    assert page.texts("#underlines") == [f"{html}\n"]
    assert page.texts("main img, main b, main i") == []


def test_underlines_stay_under_their_words_in_a_long_text(page):
    page.paste(("Il pleut sur la ville depuis ce matin. " * 9 + "\n\n") * 12 + f"\tOui. {WRONG}")
    page.wait_for("mark", ["arrive"])
    page.find("#faults li .message").click()
    ActionChains(page.browser).move_to_element(page.find("mark")).click().perform()
    assert page.field.get_property("selectionStart") - page.text.index("arrive") in (2, 3, 4)


def test_style_is_checked_on_request(page):
    page.paste("Je sais pas.")
    page.wait_for("#status", ["Aucune faute trouvée"])
    page.find("#picky").click()
    page.wait_for(".category", ["Style"])


def test_a_refusal_is_shown_and_the_text_kept(page):
    page.paste("Il pleut. " * 600)
    page.wait_for("#status.failed", ["Ce texte est trop long\xa0: vérifiez-le en plusieurs fois."])
    assert page.text == "Il pleut. " * 600
