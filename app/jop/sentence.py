"""A text that code with no catalogue can hand on, for its caller to translate."""


class Sentence(str):
    """English that keeps its form and fields, so that code with no catalogue can be translated."""

    form: str
    fields: dict[str, object]

    def __new__(cls, form: str, /, **fields: object) -> "Sentence":
        sentence = super().__new__(cls, form.format_map(fields))
        sentence.form, sentence.fields = form, fields
        return sentence
