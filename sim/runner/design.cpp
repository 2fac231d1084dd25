// SPDX-License-Identifier: MIT
#include "design.h"

#include "Vdesign.h"

uint32_t design_clock(bool reset, uint8_t db_in) {
    static VerilatedContext context;
    static Vdesign top{&context};
    top.rst = reset;
    top.lcd_db_in = db_in;
    top.clk = 0;
    top.eval();
    top.clk = 1;
    top.eval();
    return top.lcd_db_out | top.lcd_db_oe * PIN_DB_OE | top.lcd_ce_n * PIN_CE_N |
           top.lcd_rd_n * PIN_RD_N | top.lcd_wr_n * PIN_WR_N | top.lcd_cd * PIN_CD |
           top.lcd_rst_n * PIN_RST_N | top.lcd_fs * PIN_FS | top.lcd_dir * PIN_DIR |
           top.lcd_oe_n * PIN_OE_N | top.done * DESIGN_DONE | top.error * DESIGN_ERROR;
}
