# cython: language_level=3, boundscheck=False, wraparound=False, binding=False, auto_pickle=False
"""Framing, splitting fields and writing messages, in C.

Each `def` has a Python version of the same name, marked `native_if_built`, which says what it must do.
Nothing here knows a rule or judges a message: whatever is unusual is left unread, for Python to deal with.
"""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_DecodeLatin1, PyUnicode_KIND
from libc.string cimport memchr, memcmp, memcpy

from venue.fix.message import Inbound

cdef enum:
    SOH = 1
    TRAILER_BYTES = 7  # 10=000|
    MOST_FIELDS = 128  # no template has more

# What a template does with each field; see `templates.Use`.
cdef enum:
    KEPT = 1
    LAST_OF_TAG = 2
    MSG_TYPE = 4

cdef object _new_inbound = Inbound.__new__


# Framing and splitting


def read_run(framer, dict templates, number, Py_ssize_t most, Py_ssize_t bytes_per_message, wrap):
    cdef bytes buffer = framer.buffer
    cdef Py_ssize_t position = framer.position, longest = min(framer.max_message_bytes, len(buffer))
    cdef Py_ssize_t used = 0, size
    cdef const char* start
    cdef list run = [], latest = [None] * (MOST_FIELDS + 1)
    if not 0 <= position <= len(buffer):
        raise ValueError("the framer's position is outside its buffer")
    while used < most:
        start = PyBytes_AS_STRING(buffer) + position
        size = _frame_size(start, min(len(buffer) - position, longest))
        if not size:
            break
        message = _split(start, size, templates, latest)
        if message is None or (<dict>message.fields).get("34") != str(number):
            break
        frame = PyBytes_FromStringAndSize(start, size)
        run.append(wrap(message, frame, PyUnicode_DecodeLatin1(start, size, NULL), frame))
        number += 1
        position += size
        used += 1 + size // bytes_per_message
    framer.position = position
    return run, used


cdef Py_ssize_t _frame_size(const char* data, Py_ssize_t available) noexcept:
    """The size of the sound message that starts there and fits in what is available, or else 0."""
    cdef Py_ssize_t at = 5, first_digit
    cdef long long length = 0
    cdef char[TRAILER_BYTES] trailer
    if available < 5 or memcmp(data, b"8=FIX", 5):
        return 0
    while at < available and at < 5 + 8 and data[at] != SOH:
        at += 1
    if at == 5 or at + 3 > available or memcmp(data + at, b"\0019=", 3):
        return 0
    at = first_digit = at + 3
    while at < available and at < first_digit + 18 and c"0" <= data[at] <= c"9":
        length = 10 * length + (data[at] - c"0")
        at += 1
    if at == first_digit or length > available - at - 1 - TRAILER_BYTES or data[at] != SOH:
        return 0
    at += 1 + length
    _put_trailer(trailer, data, at)
    return at + TRAILER_BYTES if data[at - 1] == SOH and not memcmp(data + at, trailer, TRAILER_BYTES) else 0


cdef object _split(const char* frame, Py_ssize_t size, dict templates, list latest):
    """The message, if a template fits it and its values pass. `latest` has the last of each field count."""
    cdef const char* starts[MOST_FIELDS + 1]  # of each field, and then the frame's end
    cdef const char* end = frame + size
    cdef Py_ssize_t count = 0
    starts[0] = frame
    while starts[count] < end:
        if count == MOST_FIELDS:
            return None
        starts[count + 1] = <const char*>memchr(starts[count], SOH, end - starts[count]) + 1
        count += 1
    for template in templates.get(count, ()):
        if _fits(starts, count, template.openings, template.uses):
            message = latest[count] = _read_values(starts, count, template, latest[count])
            return message
    return None


cdef bint _fits(const char** starts, Py_ssize_t count, tuple openings, bytes uses) except -1:
    cdef Py_ssize_t index
    cdef bytes opening
    if len(openings) != count or len(uses) != count:
        return False
    for index in range(count):
        opening = openings[index]
        if len(opening) > starts[index + 1] - starts[index]:
            return False
        if memcmp(starts[index], PyBytes_AS_STRING(opening), len(opening)):
            return False
    return True


cdef object _read_values(const char** starts, Py_ssize_t count, template, previous):
    """Most values repeat those of the previous message, whose strings are then shared and not made again."""
    cdef tuple kept_tags = template.kept_tags, openings = template.openings
    cdef bytes uses = template.uses
    cdef tuple texts = PyTuple_New(len(kept_tags)), earlier = None
    cdef dict fields
    cdef Py_ssize_t index, kept = 0, size
    cdef const char* value
    if previous is not None and previous.tags is kept_tags:
        earlier, fields = previous.texts, (<dict>previous.fields).copy()
    else:
        fields = dict.fromkeys(kept_tags)
    for index in range(count):
        if not uses[index] & KEPT:
            continue
        value = starts[index] + (len(b"35=") if uses[index] & MSG_TYPE else len(<bytes>openings[index]))
        size = starts[index + 1] - 1 - value
        if earlier is not None and _is_same(<str>earlier[kept], value, size):
            text = earlier[kept]
        else:
            text = PyUnicode_DecodeLatin1(value, size, NULL)
            if uses[index] & LAST_OF_TAG:
                fields[kept_tags[kept]] = text
        Py_INCREF(text)
        PyTuple_SET_ITEM(texts, kept, text)
        kept += 1
    for index, is_allowed in <tuple>template.checks:
        if (earlier is None or texts[index] is not earlier[index]) and not is_allowed(texts[index]):
            return None
    message = _new_inbound(Inbound)
    message.tags, message.texts, message.fields = kept_tags, texts, fields
    message.msg_type = fields.get("35", "")
    return message


cdef inline bint _is_same(str latin_1, const char* value, Py_ssize_t size) except -1:
    return len(latin_1) == size and not memcmp(PyUnicode_DATA(latin_1), value, size)


# Writing


def seal(str begin_string not None, str fields not None):
    return _sealed(begin_string, (fields,))


def seal_numbered(
    str begin_string not None, str msg_type not None, number, str header_end not None, str body not None
):
    return _sealed(begin_string, ("35=", msg_type, "\x0134=", str(number), header_end, body))


cdef bytes _sealed(str begin_string, tuple parts):
    cdef Py_ssize_t length = 0, digits = 1, rest
    for part in parts:
        length += len(<str>part)
    rest = length
    while rest >= 10:
        digits, rest = digits + 1, rest // 10
    cdef Py_ssize_t summed = len(b"8=|9=|") + len(begin_string) + digits + length
    cdef bytes message = PyBytes_FromStringAndSize(NULL, summed + TRAILER_BYTES)
    cdef char* start = PyBytes_AS_STRING(message)
    cdef char* at = _put_text(_put_text(_put_text(start, "8="), begin_string), "\x019=")
    at = _put_text(_put_digits(at, length, digits), "\x01")
    for part in parts:
        at = _put_text(at, <str>part)
    _put_trailer(at, start, summed)
    return message


cdef char* _put_text(char* at, str text) except NULL:
    """One byte for each character. Returns where the next thing goes."""
    cdef Py_UCS4 character
    cdef Py_ssize_t index
    if PyUnicode_KIND(text) == 1:
        memcpy(at, PyUnicode_DATA(text), len(text))
    else:
        for index, character in enumerate(text):
            at[index] = <char><unsigned int>character if <unsigned int>character < 256 else c"?"
    return at + len(text)


cdef inline char* _put_digits(char* at, unsigned long long value, Py_ssize_t digits) noexcept:
    cdef Py_ssize_t index
    for index in range(digits - 1, -1, -1):
        at[index] = c"0" + value % 10
        value //= 10
    return at + digits


cdef void _put_trailer(char* at, const char* summed, Py_ssize_t size) noexcept:
    cdef unsigned char checksum = 0
    cdef Py_ssize_t index
    for index in range(size):
        checksum += <unsigned char>summed[index]
    memcpy(at, b"10=", 3)
    _put_digits(at + 3, checksum, 3)[0] = SOH
