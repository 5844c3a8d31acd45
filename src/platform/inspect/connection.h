/* The program's end of the socket to halfspace-run. */
#ifndef HS_PLATFORM_INSPECT_CONNECTION_H
#define HS_PLATFORM_INSPECT_CONNECTION_H

#include "platform/inspect/message.h"
#include "platform/inspect/request.h"

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct {
    int descriptor; /* -1 for none */
    dev_t device;   /* these two tell the socket from a file that has taken its number */
    ino_t inode;
} Connection;

/* The connection is open unless this returns GREETING_REFUSED or GREETING_NONE. */
Greeting hs_connection_open(Connection *connection, const Request *request);

/* False too once the program has closed or replaced the descriptor. */
bool hs_connection_is_open(const Connection *connection);

/* False if halfspace-run has stopped listening. */
bool hs_connection_send(const Connection *connection, const void *bytes, size_t size);

void hs_connection_close(Connection *connection);

#endif
