"""What `make bench` asks of each figure. docs/performance.md says how they are measured."""

AT_MOST = {
    "frame_vs_chip_floor": 1.20,
    "bus_clocks_per_byte": 16,
    "dma_start_cycles": 1_000,
    "dma_cpu_share": 0.03,
    "fifo_cycles_per_byte": 10,
    "digit_transfers": 100,
    "digit_ms": 0.6,
    "idle_flush_cycles": 2_000,
    "clear_cycles": 12_000,
    "box_cycles": 40_000,
    "lines_cycles": 386_000,
    "disc_cycles": 100_000,
    "blit_cycles": 60_000,
    "ip_cells": 600,
    "ip_dma_cells": 900,
    "planner_vs_optimum": 1.05,
    "demo_cpu_s": 60,
    "replay_peak_mb": 64,
}
AT_LEAST = {"ip_fmax_mhz": 48, "sim_vs_bare_cpu": 0.5, "replay_vcd_mb_per_s": 50}


def judge(figures, complete):
    """The lines of a table, and the names that miss. In a complete run, so does an absent one."""
    absent = [name for name in AT_MOST | AT_LEAST if complete and name not in figures]
    table, missed = [], []
    for name, value in (figures | dict.fromkeys(absent, "nan")).items():
        target, met = "", True
        if name in AT_MOST:
            target, met = f"at most {AT_MOST[name]}", float(value) <= AT_MOST[name]
        elif name in AT_LEAST:
            target, met = f"at least {AT_LEAST[name]}", float(value) >= AT_LEAST[name]
        missed += [] if met else [name]
        table.append(f"{name:36}{value:>10}  {target:16}{'' if met else 'MISSED'}".rstrip())
    return table, missed
