/* SPDX-License-Identifier: MIT */
#include "t6963_result.h"

const char *t6963_result_text(t6963_result_t result) {
    switch (result) {
    case T6963_OK:
        return "no error";
    case T6963_ERR_ARGUMENT:
        return "an argument is out of range";
    case T6963_ERR_NO_FIT:
        return "the layout or buffer does not fit";
    case T6963_ERR_UNSUPPORTED:
        return "not possible with this wiring, layout or peripheral";
    case T6963_ERR_TIMEOUT:
        return "the module stayed busy past the time-out";
    case T6963_ERR_LOST:
        return "transfers or the module's state were lost";
    case T6963_ERR_DMA:
        return "the DMA could not read its source";
    case T6963_ERR_PEEK:
        return "the module refused a screen peek or copy";
    case T6963_ERR_WIRING:
        return "the module is missing or wired wrongly";
    case T6963_ERR_NO_PERIPHERAL:
        return "no T6963C peripheral at that address";
    case T6963_ERR_IN_USE:
        return "another call on this display is still running";
    }
    return "unknown result";
}
