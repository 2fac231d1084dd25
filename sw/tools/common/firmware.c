/* SPDX-License-Identifier: MIT */
#include "firmware.h"

#include <ctype.h>
#include <elf.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "allocate.h"
#include "refusal.h"

#define REBUILD "; build it with `make app`"
#define MAX_FILE_BYTES (64u << 20)

typedef struct {
    const uint8_t *bytes;
    size_t size;
} span_t;

static bool refuse_cut(void) {
    return refuse("the ELF file is cut short or damaged" REBUILD);
}

/* No bytes if the part is not all inside the whole. */
static span_t part(span_t whole, uint64_t offset, uint64_t size) {
    if (offset > whole.size || size > whole.size - offset)
        return (span_t){NULL, 0};
    return (span_t){whole.bytes + offset, size};
}

static bool copy_out(void *to, span_t file, uint64_t offset, size_t size) {
    span_t from = part(file, offset, size);
    if (from.bytes)
        memcpy(to, from.bytes, size);
    return from.bytes != NULL;
}

/* Copies what follows `prefix` in a section, as far as it is a plain word. */
static void word_after(span_t section, const char *prefix, char *word, size_t size) {
    size_t skip = strlen(prefix);
    size_t length = 0;
    for (size_t at = 0; at + skip <= section.size && length == 0; at++) {
        if (memcmp(section.bytes + at, prefix, skip) != 0)
            continue;
        const uint8_t *text = section.bytes + at + skip;
        while (length + 1 < size && at + skip + length < section.size &&
               (isalnum(text[length]) || text[length] == '_')) {
            word[length] = (char)text[length];
            length++;
        }
    }
    word[length] = '\0';
}

static bool read_header(span_t file, Elf32_Ehdr *header) {
    if (file.size == 0)
        return refuse("the file is empty" REBUILD);
    if (file.size < SELFMAG || memcmp(file.bytes, ELFMAG, SELFMAG) != 0)
        return refuse("this is not an ELF file" REBUILD);
    if (!copy_out(header, file, 0, sizeof *header))
        return refuse_cut();
    if (header->e_ident[EI_CLASS] != ELFCLASS32 || header->e_ident[EI_DATA] != ELFDATA2LSB ||
        header->e_machine != EM_RISCV)
        return refuse("this is for another architecture than 32-bit RISC-V" REBUILD);
    if (header->e_type != ET_EXEC)
        return refuse("this is not a linked program" REBUILD);
    return true;
}

/* `arch` is the compiler's record less its "rv32", such as "i2p1_m2p0_zicsr2p0". */
static bool read_isa(firmware_t *firmware, char *arch) {
    for (const char *name = strtok(arch, "_"); name; name = strtok(NULL, "_")) {
        if (name[0] == 'm')
            firmware->needs_m = true;
        else if (name[0] != 'i' && name[0] != 'z')
            return refuse("it is built for the '%c' extension, but the core's ISA is rv32i or "
                          "rv32im" REBUILD,
                          name[0]);
    }
    return true;
}

static bool read_sections(firmware_t *firmware, span_t file, const Elf32_Ehdr *header) {
    Elf32_Shdr names;
    if (header->e_shnum == 0)
        return true;
    if (!copy_out(&names, file, header->e_shoff + header->e_shstrndx * sizeof names, sizeof names))
        return refuse_cut();

    for (unsigned i = 0; i < header->e_shnum; i++) {
        Elf32_Shdr section;
        if (!copy_out(&section, file, header->e_shoff + i * sizeof section, sizeof section))
            return refuse_cut();
        /* What we look for is at the start of its section. */
        span_t start = part(file, section.sh_offset, section.sh_size < 256 ? section.sh_size : 256);
        static const char target[] = ".t6963_target";
        span_t name = part(file, (uint64_t)names.sh_offset + section.sh_name, sizeof target);

        if (section.sh_type == SHT_RISCV_ATTRIBUTES) {
            char arch[128];
            word_after(start, "rv32", arch, sizeof arch);
            if (!read_isa(firmware, arch))
                return false;
        } else if (name.bytes && memcmp(name.bytes, target, sizeof target) == 0) {
            word_after(start, "module=", firmware->module, sizeof firmware->module);
        }
    }
    return true;
}

static bool load_segment(firmware_t *firmware, span_t file, const Elf32_Phdr *segment) {
    uint32_t offset = segment->p_paddr - SOC_RAM_BASE;
    uint64_t end = (uint64_t)offset + segment->p_memsz;
    if (offset >= FIRMWARE_MAX_BYTES)
        return refuse("it has a part at 0x%08x, outside the RAM at 0x%08x" REBUILD,
                      segment->p_paddr, SOC_RAM_BASE);
    if (end > FIRMWARE_MAX_BYTES)
        return refuse("it is too large: it needs %llu bytes of RAM, and there are %u; "
                      "make its buffers or assets smaller",
                      (unsigned long long)end, FIRMWARE_MAX_BYTES);
    if (segment->p_filesz > segment->p_memsz ||
        !copy_out(firmware->image + offset, file, segment->p_offset, segment->p_filesz))
        return refuse_cut();

    if (segment->p_filesz > 0 && offset + segment->p_filesz > firmware->image_bytes)
        firmware->image_bytes = offset + segment->p_filesz;
    if (end > firmware->ram_bytes)
        firmware->ram_bytes = (uint32_t)end;
    return true;
}

bool firmware_parse(firmware_t *firmware, const uint8_t *bytes, size_t size) {
    memset(firmware, 0, sizeof *firmware);
    span_t file = {bytes, size};
    Elf32_Ehdr header = {0};
    if (!read_header(file, &header) || !read_sections(firmware, file, &header))
        return false;
    if (header.e_flags & (EF_RISCV_RVC | EF_RISCV_FLOAT_ABI | EF_RISCV_RVE))
        return refuse("it is built for another ISA than rv32i or rv32im" REBUILD);

    for (unsigned i = 0; i < header.e_phnum; i++) {
        Elf32_Phdr segment;
        if (!copy_out(&segment, file, header.e_phoff + i * sizeof segment, sizeof segment))
            return refuse_cut();
        if (segment.p_type == PT_LOAD && segment.p_memsz > 0 &&
            !load_segment(firmware, file, &segment))
            return false;
    }
    if (header.e_entry != SOC_RAM_BASE || firmware->image_bytes == 0)
        return refuse("it does not start at 0x%08x, where the SoC does" REBUILD, SOC_RAM_BASE);
    return true;
}

bool firmware_read(firmware_t *firmware, const char *path) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return refuse("cannot open it: %s; `make app` writes build/apps/NAME.elf", strerror(errno));
    /* Only the pages that the file fills are ever touched. */
    uint8_t *bytes = allocate(MAX_FILE_BYTES);
    size_t size = fread(bytes, 1, MAX_FILE_BYTES, stream);
    bool good;
    if (ferror(stream))
        good = refuse("cannot read it: %s; name an ELF file", strerror(errno));
    else if (size == MAX_FILE_BYTES)
        good = refuse("the file is too large for firmware: 64 MB or more" REBUILD);
    else
        good = firmware_parse(firmware, bytes, size);
    free(bytes);
    fclose(stream);
    return good;
}
