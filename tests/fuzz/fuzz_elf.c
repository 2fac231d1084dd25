/* SPDX-License-Identifier: MIT */
/* Any file is either loaded within the RAM or refused with a one-line reason. */
#include "firmware.h"
#include "refusal.h"

#include <assert.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static firmware_t firmware;
    record_refusal("%s", "");
    if (firmware_parse(&firmware, data, size)) {
        assert(firmware.image_bytes > 0 && firmware.image_bytes <= firmware.ram_bytes);
        assert(firmware.ram_bytes <= FIRMWARE_MAX_BYTES);
        assert(strlen(firmware.module) < sizeof firmware.module);
    } else {
        assert(refusal()[0] != '\0' && !strchr(refusal(), '\n'));
    }
    return 0;
}
