# cython: language_level=3, boundscheck=False, wraparound=False, binding=False, cdivision=True, auto_pickle=False
"""Framing, splitting fields and writing messages, in C.

Each `def` has a Python version of the same name, marked `native_if_built`, which says what it must do.
Nothing here knows a rule or judges a message: whatever is unusual is left for Python to deal with.
"""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.long cimport PyLong_AsLongLongAndOverflow
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_DecodeLatin1, PyUnicode_GET_LENGTH, PyUnicode_KIND
from libc.string cimport memchr, memcmp, memcpy, strlen

from venue.fix.message import Inbound
from venue.fix.native import PYTHON_VERSIONS
from venue.fix.values import fix_time

cdef enum:
    SOH = 1
    TRAILER_BYTES = 7  # 10=000|
    MOST_FIELDS = 128  # no template has more
    MOST_DIGITS = 20  # of 64 bits
    DRAFT_BYTES = 4096
    MILLION = 1_000_000

# What a template does with each field; see `templates.Use`.
cdef enum:
    KEPT = 1
    LAST_OF_TAG = 2
    MSG_TYPE = 4

cdef struct Draft:
    char[DRAFT_BYTES] data
    Py_ssize_t size
    bint has_failed  # it was given something too long or too rare

cdef object _new_inbound = Inbound.__new__
cdef object _END_OF_CALENDAR = 253_402_300_800_000_000  # the year 10000, in microseconds
cdef long long _second = -1
cdef str _second_text = ""  # that second's date and time, as far as the point


# Framing and splitting


def read_run(framer, dict templates, number, Py_ssize_t most, Py_ssize_t bytes_per_message, wrap):
    cdef bytes buffer = framer.buffer
    cdef Py_ssize_t position = framer.position, longest = min(framer.max_message_bytes, len(buffer))
    cdef Py_ssize_t used = 0, size
    cdef const char* start
    cdef Draft digits
    cdef list run = [], latest = [None] * (MOST_FIELDS + 1)
    if not 0 <= position <= len(buffer):
        raise ValueError("the framer's position is outside its buffer")
    while used < most:
        start = PyBytes_AS_STRING(buffer) + position
        size = _frame_size(start, min(len(buffer) - position, longest))
        if not size:
            break
        message = _split(start, size, templates, latest)
        _start(&digits)
        _put_number(&digits, number)
        if message is None or (<dict>message.fields).get("34") != (_text(&digits) or str(number)):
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
    _write_trailer(trailer, data, at)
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


# Writing. Each function fills a draft, and leaves to its Python version whatever a draft cannot hold.


def seal(begin_string, fields):
    cdef Draft body
    _start(&body)
    _put_text(&body, fields)
    return _sealed(begin_string, &body) or PYTHON_VERSIONS["seal"](begin_string, fields)


def seal_numbered(begin_string, msg_type, number, header_end, body):
    cdef Draft fields
    _start(&fields)
    _put(&fields, b"35=")
    _put_text(&fields, msg_type)
    _put(&fields, b"\00134=")
    _put_number(&fields, number)
    _put_text(&fields, header_end)
    _put_text(&fields, body)
    return _sealed(begin_string, &fields) or PYTHON_VERSIONS["seal_numbered"](
        begin_string, msg_type, number, header_end, body
    )


def limit_order_fields(order_id, history_number, symbol, side, quantity, price, time_in_force):
    cdef Draft draft
    _start(&draft)
    _put(&draft, b"37=")
    _put_number(&draft, order_id)
    _put(&draft, b"\001198=")
    _put_number(&draft, history_number)
    _put(&draft, b"\00155=")
    _put_text(&draft, symbol)
    _put(&draft, b"\00154=")
    _put_text(&draft, side)
    _put(&draft, b"\00138=")
    _put_number(&draft, quantity)
    _put(&draft, b"\00140=2\00144=")
    _put_price(&draft, price)
    _put(&draft, b"\00159=")
    _put_text(&draft, time_in_force)
    _put(&draft, b"\001")
    return _text(&draft) or PYTHON_VERSIONS["limit_order_fields"](
        order_id, history_number, symbol, side, quantity, price, time_in_force
    )


def id_fields(client_order_id, order_id, ending):
    cdef Draft draft
    _start(&draft)
    if client_order_id:
        _put(&draft, b"11=")
        _put_text(&draft, client_order_id)
        if memchr(draft.data, SOH, draft.size):
            draft.has_failed = True
        _put(&draft, b"\001")
    _put(&draft, b"17=")
    _put_number(&draft, order_id)
    _put_text(&draft, ending)
    _put(&draft, b"\001")
    return _text(&draft) or PYTHON_VERSIONS["id_fields"](client_order_id, order_id, ending)


def last_fill_fields(quantity, price):
    cdef Draft draft
    _start(&draft)
    _put(&draft, b"32=")
    _put_number(&draft, quantity)
    _put(&draft, b"\00131=")
    _put_price(&draft, price)
    _put(&draft, b"\001")
    return _text(&draft) or PYTHON_VERSIONS["last_fill_fields"](quantity, price)


def report_body(routing, order, kind, fields, time, time_digits):
    cdef Draft draft
    _start(&draft)
    _put_text(&draft, routing)
    _put_text(&draft, order)
    _put_text(&draft, kind)
    _put_text(&draft, fields)
    _put(&draft, b"60=")
    _put_time(&draft, time, time_digits)
    _put(&draft, b"\001")
    return _text(&draft) or PYTHON_VERSIONS["report_body"](routing, order, kind, fields, time, time_digits)


cdef inline void _start(Draft* draft) noexcept:
    draft.size, draft.has_failed = 0, False


cdef inline object _text(Draft* draft):
    return None if draft.has_failed else PyUnicode_DecodeLatin1(draft.data, draft.size, NULL)


cdef object _sealed(begin_string, Draft* fields):
    cdef Draft message
    cdef char[TRAILER_BYTES] trailer
    _start(&message)
    _put(&message, b"8=")
    _put_text(&message, begin_string)
    _put(&message, b"\0019=")
    _put_digits(&message, fields.size, 1)
    _put(&message, b"\001")
    _put_bytes(&message, fields.data, fields.size)
    _write_trailer(trailer, message.data, message.size)
    _put_bytes(&message, trailer, TRAILER_BYTES)
    return None if fields.has_failed or message.has_failed else message.data[: message.size]


cdef inline void _put_bytes(Draft* draft, const void* data, Py_ssize_t size) noexcept:
    """The only function that writes into a draft."""
    if size > DRAFT_BYTES - draft.size:
        draft.has_failed = True
    else:
        memcpy(draft.data + draft.size, data, size)
        draft.size += size


cdef inline void _put(Draft* draft, const char* literal) noexcept:
    _put_bytes(draft, literal, strlen(literal))


cdef inline void _put_text(Draft* draft, text) noexcept:
    if type(text) is str and PyUnicode_KIND(text) == 1:  # Latin-1
        _put_bytes(draft, PyUnicode_DATA(text), PyUnicode_GET_LENGTH(text))
    else:
        draft.has_failed = True


cdef void _put_digits(Draft* draft, unsigned long long value, Py_ssize_t least) noexcept:
    cdef char[MOST_DIGITS] digits
    cdef Py_ssize_t first = MOST_DIGITS
    while value or MOST_DIGITS - first < least:
        first -= 1
        digits[first] = c"0" + value % 10
        value //= 10
    _put_bytes(draft, digits + first, MOST_DIGITS - first)


cdef unsigned long long _put_sign(Draft* draft, number) noexcept:
    """Returns the magnitude. A subclass of int may have its own way to be written."""
    cdef int overflow = 1
    cdef long long value = PyLong_AsLongLongAndOverflow(number, &overflow) if type(number) is int else 0
    if overflow:
        draft.has_failed = True
    if value >= 0:
        return value
    _put(draft, b"-")
    return 0 - <unsigned long long>value


cdef inline void _put_number(Draft* draft, number) noexcept:
    _put_digits(draft, _put_sign(draft, number), 1)


cdef void _put_price(Draft* draft, millionths) noexcept:
    cdef unsigned long long magnitude = _put_sign(draft, millionths), fraction = magnitude % MILLION
    cdef Py_ssize_t decimals = 6
    while decimals > 2 and fraction % 10 == 0:
        fraction, decimals = fraction // 10, decimals - 1
    _put_digits(draft, magnitude // MILLION, 1)
    _put(draft, b".")
    _put_digits(draft, fraction, decimals)


cdef int _put_time(Draft* draft, time, int digits) except -1:
    """The calendar is Python's, asked once for each new second."""
    global _second, _second_text
    if type(time) is not int or not 0 <= time < _END_OF_CALENDAR:
        draft.has_failed = True
        return 0
    cdef long long microseconds = time, second = microseconds // MILLION
    if second != _second:
        _second_text, _second = fix_time(second * MILLION).removesuffix("000"), second
    _put_text(draft, _second_text)
    if digits == 3:
        _put_digits(draft, microseconds % MILLION // 1000, 3)
    else:
        _put_digits(draft, microseconds % MILLION, 6)
    return 0


cdef void _write_trailer(char* trailer, const char* summed, Py_ssize_t size) noexcept:
    cdef unsigned char checksum = 0
    cdef Py_ssize_t index
    for index in range(size):
        checksum += <unsigned char>summed[index]
    memcpy(trailer, b"10=000\001", TRAILER_BYTES)
    trailer[3] += checksum // 100
    trailer[4] += checksum // 10 % 10
    trailer[5] += checksum % 10
