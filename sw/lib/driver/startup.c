/* SPDX-License-Identifier: MIT */
/* Starting the chip, noticing that it was lost, and restoring it. */
#include "internal.h"

/* Each data line is both high and low in it, and no two lines are alike. */
static const uint8_t canary[T6963_CANARY_SIZE] = {0xAA, 0xCC, 0xF0, 0x55};

static unsigned canary_address(const t6963_t *lcd) {
    return lcd->free_address + lcd->free_size;
}

/*
 * /RST may not be wired, so the chip can still be in auto mode afterwards. The status cannot tell:
 * STA2 and STA3 are low while the chip is busy, and mean nothing outside auto mode.
 */
static t6963_result_t reset_chip(t6963_t *lcd) {
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    const t6963_transport_t *transport = &lcd->transport;
    bool fs = lcd->font_width != 8;
    T6963_TRY(t6963_guard_leave(&lcd->guard, transport->ops->reset(transport->context, fs)));
    return t6963_command(lcd, T6963_CMD_AUTO_RESET, 0, 0);
}

static t6963_result_t clear_ram(t6963_t *lcd) {
    unsigned address = canary_address(lcd);
    for (unsigned half = 0; half <= lcd->module.dual_scan; half++) {
        unsigned base = half * T6963_LOWER_HALF;
        T6963_TRY(t6963_fill(lcd, base, 0, lcd->free_address));
        T6963_TRY(t6963_fill(lcd, base + address, 0, t6963_ram_size(lcd) - address));
    }
    T6963_TRY(t6963_write(lcd, address, canary, sizeof canary));
    /* If the RAM is smaller than we were told, this lands on the canary. */
    return t6963_write_byte(lcd, address - t6963_ram_size(lcd) / 2, 0);
}

/*
 * Reads by single commands what auto mode wrote. Two swapped lines would return data intact, but
 * every such swap garbles one of these commands or the status.
 */
static t6963_result_t find_canary(t6963_t *lcd, t6963_result_t if_missing) {
    for (unsigned i = 0; i < sizeof canary && !lcd->transport.write_only; i++) {
        uint8_t byte;
        T6963_TRY(t6963_read_byte(lcd, canary_address(lcd) + i, &byte));
        if (byte != canary[i])
            return if_missing;
    }
    return T6963_OK;
}

t6963_result_t t6963_init(t6963_t *lcd, const t6963_transport_t *transport,
                          const t6963_module_t *module, const t6963_layout_t *layout) {
    lcd->transport = *transport;
    lcd->module = *module;
    lcd->settings = (t6963_settings_t){
        .layers = T6963_LAYER_TEXT | T6963_LAYER_GRAPHICS,
        .cursor_height = 1,
    };
    lcd->guard.taken = false;
    lcd->hooks = NULL;
    T6963_TRY(t6963_lay_out(lcd, layout));
    return t6963_recover(lcd);
}

t6963_result_t t6963_recover(t6963_t *lcd) {
    T6963_TRY(reset_chip(lcd));
    T6963_TRY(clear_ram(lcd));
    T6963_TRY(find_canary(lcd, T6963_ERR_WIRING));
    T6963_TRY(t6963_send_settings(lcd));
    for (const t6963_hook_t *hook = lcd->hooks; hook; hook = hook->next)
        T6963_TRY(hook->repaint(hook->context));
    return t6963_sync(lcd);
}

t6963_result_t t6963_check(t6963_t *lcd) {
    T6963_TRY(find_canary(lcd, T6963_ERR_LOST));
    T6963_TRY(t6963_send_settings(lcd));
    return t6963_sync(lcd);
}

/* The link that points to `hook`, or else the last one. */
static t6963_hook_t **find_link(t6963_t *lcd, const t6963_hook_t *hook) {
    t6963_hook_t **link = &lcd->hooks;
    while (*link && *link != hook)
        link = &(*link)->next;
    return link;
}

void t6963_add_hook(t6963_t *lcd, t6963_hook_t *hook) {
    t6963_hook_t **link = find_link(lcd, hook);
    if (!*link) {
        hook->next = NULL;
        *link = hook;
    }
}

void t6963_remove_hook(t6963_t *lcd, t6963_hook_t *hook) {
    t6963_hook_t **link = find_link(lcd, hook);
    if (*link)
        *link = hook->next;
}

t6963_result_t t6963_sync(t6963_t *lcd) {
    T6963_TRY(t6963_guard_enter(&lcd->guard));
    return t6963_guard_leave(&lcd->guard, lcd->transport.ops->sync(lcd->transport.context));
}

bool t6963_busy(t6963_t *lcd) {
    const t6963_transport_t *transport = &lcd->transport;
    return lcd->guard.taken || (transport->ops->busy && transport->ops->busy(transport->context));
}
