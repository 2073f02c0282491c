// Preloaded into epd, this takes the place of Linux's spidev, I2C and GPIO character devices. Each call on one becomes
// a message to board.rs, over a socket in the folder that STAND_IN_ROOT names.
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/ioctl.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define NEXT(function) ((__typeof__(&function))dlsym(RTLD_NEXT, #function))
#define MOVED(path) moved(path, (char[PATH_MAX]){0})

enum { OPEN_NODE, SET_MODE, SEND, RECEIVE, IS_HELD, TAKE_LINE, SET_LINE, GET_LINE, READ_EEPROM };
enum { OTHER, SPI_NODE, OTHER_CHIP, HEADER_CHIP, LINES, I2C_BUS };

static unsigned char kinds[1024];
static struct gpio_v2_line_request taken;

static int kind(int fd) { return fd >= 0 && fd < (int)sizeof kinds ? kinds[fd] : OTHER; }

static const char *moved(const char *path, char *buffer) {
  if (strcmp(path, "/dev") && strncmp(path, "/sys/module/spidev", 18)) return path;
  snprintf(buffer, PATH_MAX, "%s%s", getenv("STAND_IN_ROOT"), path);
  return buffer;
}

static int connect_to(const char *name) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  snprintf(address.sun_path, sizeof address.sun_path, "%s/%s", getenv("STAND_IN_ROOT"), name);
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (connect(fd, (struct sockaddr *)&address, sizeof address)) abort();
  return fd;
}

// A call is four numbers, and the bytes of a SEND. Its reply is a result or a negative errno, and the bytes of a RECEIVE.
static int call(uint32_t code, uint32_t first, uint32_t second, void *data, uint32_t length) {
  static int kernel = -1;
  if (kernel < 0) kernel = connect_to("calls");
  uint32_t header[] = {code, first, second, length};
  int32_t result = -EIO;
  send(kernel, header, sizeof header, MSG_NOSIGNAL);
  if (code == SEND) send(kernel, data, length, MSG_NOSIGNAL);
  recv(kernel, &result, sizeof result, MSG_WAITALL);
  if ((code == RECEIVE || code == READ_EEPROM) && result > 0) recv(kernel, data, length, MSG_WAITALL);
  return result < 0 ? (errno = -result, -1) : result;
}

static int spi_ioctl(unsigned request, void *argument) {
  struct spi_ioc_transfer *transfer = argument;
  switch (request) {
    case SPI_IOC_WR_MODE: return call(SET_MODE, *(uint8_t *)argument, 0, NULL, 0);
    case SPI_IOC_WR_BITS_PER_WORD: return *(uint8_t *)argument == 8 ? 0 : (errno = EINVAL, -1);
    case SPI_IOC_MESSAGE(1):
      return call(transfer->tx_buf ? SEND : RECEIVE, transfer->speed_hz, transfer->cs_change,
                  (void *)(uintptr_t)(transfer->tx_buf ?: transfer->rx_buf), transfer->len);
    default: return errno = ENOTTY, -1;
  }
}

// The lines' descriptor is a socket of its own, on which board.rs writes the edge events.
static int take_lines(struct gpio_v2_line_request *request) {
  uint64_t levels = 0;
  for (unsigned at = 0; at < request->config.num_attrs; at++) {
    struct gpio_v2_line_config_attribute *given = &request->config.attrs[at];
    if (given->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) levels |= given->attr.values & given->mask;
  }
  for (unsigned at = 0; at < request->num_lines; at++)
    if (call(IS_HELD, request->offsets[at], 0, NULL, 0)) return errno = EBUSY, -1;
  request->fd = connect_to("edges");
  kinds[request->fd] = LINES;
  taken = *request;
  for (unsigned at = 0; at < request->num_lines; at++) call(TAKE_LINE, request->offsets[at], levels >> at & 1, NULL, 0);
  return 0;
}

static int chip_ioctl(int chip, unsigned request, void *argument) {
  struct gpiochip_info *info = argument;
  struct gpio_v2_line_info *line = argument;
  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
      strcpy(info->label, chip == HEADER_CHIP && !getenv("STAND_IN_IS_NO_PI") ? "pinctrl-bcm2711" : "raspberrypi-exp-gpio");
      return info->lines = 58, 0;
    case GPIO_V2_GET_LINEINFO_IOCTL:
      if (call(IS_HELD, line->offset, 0, NULL, 0)) line->flags = GPIO_V2_LINE_FLAG_USED, strcpy(line->consumer, "fan");
      return 0;
    case GPIO_V2_GET_LINE_IOCTL: return chip == HEADER_CHIP ? take_lines(argument) : (errno = EINVAL, -1);
    default: return errno = ENOTTY, -1;
  }
}

static int lines_ioctl(unsigned request, struct gpio_v2_line_values *values) {
  for (unsigned at = 0; at < taken.num_lines; at++) {
    if (!(values->mask >> at & 1)) continue;
    if (request == GPIO_V2_LINE_SET_VALUES_IOCTL) call(SET_LINE, taken.offsets[at], values->bits >> at & 1, NULL, 0);
    else values->bits = (values->bits & ~(1ull << at)) | (uint64_t)call(GET_LINE, taken.offsets[at], 0, NULL, 0) << at;
  }
  return 0;
}

// Anything but two bytes of address and a read, in one transfer, could write to another maker's EEPROM.
static int read_eeprom(struct i2c_rdwr_ioctl_data *transfer) {
  struct i2c_msg *address = &transfer->msgs[0], *read = &transfer->msgs[1];
  if (transfer->nmsgs != 2 || address->addr != 0x50 || address->len != 2 || !(read->flags & I2C_M_RD)) abort();
  return call(READ_EEPROM, 0, 0, read->buf, read->len) < 0 ? -1 : 2;
}

// ioctl takes at most one further argument, so it is declared here without <sys/ioctl.h>'s dots.
int ioctl(int fd, unsigned long request, void *argument) {
  switch (kind(fd)) {
    case OTHER: return NEXT(ioctl)(fd, request, argument);
    case SPI_NODE: return spi_ioctl(request, argument);
    case I2C_BUS: return request == I2C_RDWR ? read_eeprom(argument) : (errno = ENOTTY, -1);
    case LINES: return lines_ioctl(request, argument);
    default: return chip_ioctl(kind(fd), request, argument);
  }
}

int close(int fd) {
  if (kind(fd)) kinds[fd] = OTHER;
  return NEXT(close)(fd);
}

static int open_as(int kind) {
  int fd = NEXT(open64)("/dev/null", O_RDWR | O_CLOEXEC);
  return kinds[fd] = kind, fd;
}

int open64(const char *path, int flags, ...) {
  if (!strcmp(path, "/dev/spidev0.0")) return call(OPEN_NODE, 0, 0, NULL, 0) ? -1 : open_as(SPI_NODE);
  if (!strcmp(path, "/dev/i2c-1")) return open_as(I2C_BUS);
  if (!strncmp(path, "/dev/spidev", 11)) return errno = ENOENT, -1;
  if (!strncmp(path, "/dev/gpiochip", 13)) return open_as(path[13] == '4' ? HEADER_CHIP : OTHER_CHIP);
  va_list rest;
  va_start(rest, flags);
  mode_t mode = flags & O_CREAT ? va_arg(rest, mode_t) : 0;
  va_end(rest);
  return NEXT(open64)(MOVED(path), flags, mode);
}

DIR *opendir(const char *path) { return NEXT(opendir)(MOVED(path)); }

char *realpath(const char *path, char *resolved) {
  return strncmp(path, "/dev/gpiochip", 13) ? NEXT(realpath)(path, resolved) : strdup(path);
}
