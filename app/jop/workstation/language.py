"""The desk's language. Source texts are English; the catalogues hold the others."""

from pathlib import Path

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication, QLibraryInfo, QTranslator

from jop.language import set_language
from jop.paths import RESOURCES
from jop.workstation.settings import Language, SettingsFile
from jop.workstation.startup import default

LANGUAGES: dict[Language, str] = {"cs": "Čeština", "en": "English"}

# Texts of Qt's own that its catalogue lacks; naming them here gets them into ours.
QT_TRANSLATE_NOOP("QFileDialog", "&Look in:")
QT_TRANSLATE_NOOP("QFileDialog", "Files of &type:")
QT_TRANSLATE_NOOP("QAbstractFileIconProvider", "Folder")

_installed: list[QTranslator] = []


def choose_language(asked: str | None, settings: SettingsFile | None = None) -> str:
    """The language that was asked for; failing that the saved one, and then the default."""
    return asked or (settings or SettingsFile()).values.language or default("language")


def use_language(language: str) -> None:
    """Installs a language's catalogues. Texts that have been made already do not change."""
    set_language(language, QCoreApplication.translate)
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    # Qt's own catalogue words its file dialogs and the menus of text fields.
    qts = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    ours = sorted((RESOURCES / "translations").glob(f"*_{language}.qm"))
    for catalogue in (*qts.glob(f"qtbase_{language}.qm"), *ours):
        translator = QTranslator()
        translator.load(str(catalogue))
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)


def language_in_use() -> str:
    """The language of the installed catalogues."""
    return "cs" if any(each.language().startswith("cs") for each in _installed) else "en"


def tr(text: str) -> str:
    """Translates a text in a plain function.

    Linguist files a method's texts under its class, so methods use `self.tr`.
    """
    return QCoreApplication.translate("", text)


def worded(text: str) -> str:
    """Translates the wording that the protocol carries, such as `Why.text` or `Command.help`."""
    return QCoreApplication.translate("protocol", text)
