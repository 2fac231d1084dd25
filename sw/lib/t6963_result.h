/* SPDX-License-Identifier: MIT */
/* The result of every call that can fail, from the HAL upward. */
#ifndef T6963_RESULT_H
#define T6963_RESULT_H

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    T6963_OK = 0,
    T6963_ERR_ARGUMENT,      /* a value is out of range; nothing was done */
    T6963_ERR_NO_FIT,        /* a layout or buffer does not fit; nothing was done */
    T6963_ERR_UNSUPPORTED,   /* not possible with this wiring, layout or peripheral */
    T6963_ERR_TIMEOUT,       /* the chip stayed busy; queued transfers were discarded */
    T6963_ERR_LOST,          /* transfers were dropped, or the module lost its state */
    T6963_ERR_DMA,           /* the DMA could not read its source */
    T6963_ERR_PEEK,          /* the chip refused a screen peek or copy (STA6) */
    T6963_ERR_WIRING,        /* no module answers, or it answers wrongly */
    T6963_ERR_NO_PERIPHERAL, /* no t6963_master at that address */
    T6963_ERR_IN_USE,        /* called while another call on the same handle was running */
} t6963_result_t;

/* The cause in a few words. Never NULL. */
const char *t6963_result_text(t6963_result_t result);

/* Returns from the calling function if `call` fails. */
#define T6963_TRY(call)                                                                            \
    do {                                                                                           \
        t6963_result_t t6963_try_result = (call);                                                  \
        if (t6963_try_result != T6963_OK)                                                          \
            return t6963_try_result;                                                               \
    } while (0)

#ifdef __cplusplus
}
#endif

#endif
