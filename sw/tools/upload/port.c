/* SPDX-License-Identifier: MIT */
#include "port.h"

#include "fail.h"
#include "times.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

/* A USB adapter may still hold a byte when tcdrain() returns, so the break waits by the clock. */
#define BREAK_MS 100

static const char *likely_ports(void) {
    static char text[400] = "no USB serial port is present: plug the board in";
    glob_t found;
    if (glob("/dev/{ttyUSB,ttyACM,cu.usb}*", GLOB_BRACE, NULL, &found) == 0) {
        size_t length = (size_t)snprintf(text, sizeof text, "these are present:");
        for (size_t i = 0; i < found.gl_pathc && length < sizeof text; i++)
            length +=
                (size_t)snprintf(text + length, sizeof text - length, " %s", found.gl_pathv[i]);
    }
    globfree(&found);
    return text;
}

static _Noreturn void fail_to_open(const char *path, int error) {
    if (error == EACCES || error == EPERM) {
        struct stat status;
        bool has_group = stat(path, &status) == 0 && status.st_gid != 0;
        const struct group *group = has_group ? getgrgid(status.st_gid) : NULL;
        fail("%s: no permission; run `sudo usermod -aG %s $USER`, then log in again", path,
             group ? group->gr_name : "dialout");
    }
    if (error == EBUSY || error == EWOULDBLOCK)
        fail("%s is in use; close the terminal program or monitor that has it open", path);
    if (error == ENOENT)
        fail("%s: no such port; %s", path, likely_ports());
    if (error == ENOTTY || error == EISDIR)
        fail("%s is not a serial port; %s", path, likely_ports());
    fail("%s: %s; unplug the board and plug it in again", path, strerror(error));
}

static _Noreturn void fail_as_gone(const port_t *port) {
    fail("%s has gone away; check the USB cable and the board's supply", port->path);
}

static bool set_speed(const port_t *port, speed_t speed) {
    struct termios settings;
    if (tcgetattr(port->fd, &settings) != 0)
        return false;
    cfmakeraw(&settings);
    settings.c_cflag = (settings.c_cflag | CLOCAL | CREAD) & ~(tcflag_t)(CSTOPB | CRTSCTS);
    settings.c_iflag &= ~(tcflag_t)(IXOFF | IXANY);
    return cfsetspeed(&settings, speed) == 0 && tcsetattr(port->fd, TCSANOW, &settings) == 0;
}

port_t port_open(const char *path) {
    if (!path)
        fail("name the board's serial port with --port, or PORT= for make; %s", likely_ports());
    port_t port = {path, open(path, O_RDWR | O_NOCTTY | O_NONBLOCK)};
    if (port.fd < 0 || flock(port.fd, LOCK_EX | LOCK_NB) != 0 || !set_speed(&port, B115200))
        fail_to_open(path, errno);
    return port;
}

/* A slow zero byte, because not every adapter can send a true break. */
void port_send_break(const port_t *port) {
    if (!set_speed(port, B2400))
        fail_as_gone(port);
    port_send(port, (const uint8_t[]){0}, 1, wall_clock_ms() + BREAK_MS);
    poll(NULL, 0, BREAK_MS);
    if (!set_speed(port, B115200) || tcflush(port->fd, TCIFLUSH) != 0)
        fail_as_gone(port);
}

static bool wait_for(const port_t *port, short event, int64_t deadline) {
    int64_t left = deadline - wall_clock_ms();
    struct pollfd waiting = {.fd = port->fd, .events = event};
    return left > 0 && poll(&waiting, 1, (int)left) != 0;
}

static size_t transferred(const port_t *port, ssize_t count) {
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
        fail_as_gone(port);
    return count < 0 ? 0 : (size_t)count;
}

bool port_send(const port_t *port, const uint8_t *bytes, size_t size, int64_t deadline) {
    size_t sent = 0;
    while (sent < size && wait_for(port, POLLOUT, deadline))
        sent += transferred(port, write(port->fd, bytes + sent, size - sent));
    return sent == size;
}

size_t port_receive(const port_t *port, uint8_t *bytes, size_t size, int64_t deadline) {
    size_t count = 0;
    while (count == 0 && wait_for(port, POLLIN, deadline))
        count = transferred(port, read(port->fd, bytes, size));
    return count;
}
