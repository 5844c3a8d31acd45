/* Framebuffer configurations, and choosing among them by the rules that GLX and EGL share. */
#ifndef HS_PLATFORM_WINDOW_CONFIG_H
#define HS_PLATFORM_WINDOW_CONFIG_H

#include "state/window_framebuffer.h"

/* What differs between configurations. */
typedef enum {
    CONFIG_CONSTANT, /* in a ConfigAttribute: none of these */
    CONFIG_RED,
    CONFIG_GREEN,
    CONFIG_BLUE,
    CONFIG_ALPHA,
    CONFIG_COLOR_BITS,
    CONFIG_DOUBLE_BUFFERED,
    CONFIG_SAMPLE_BUFFERS,
    CONFIG_SAMPLES,
    CONFIG_DEPTH,
    CONFIG_STENCIL,
    CONFIG_ID,
    CONFIG_VISUAL,
    CONFIG_SCREEN,
    CONFIG_SURFACE_TYPES, /* these three are EGL's, and depend on its platform */
    CONFIG_IS_NATIVE,
    CONFIG_VISUAL_CLASS,
    CONFIG_PROPERTIES,
} ConfigProperty;

enum { MAX_CONFIGS = 64, ACCUM_BITS = 16, DONT_CARE = -1, MAX_CONFIG_ATTRIBUTES = 48 };

typedef struct {
    FramebufferConfig framebuffer;
    int values[CONFIG_PROPERTIES];
    int visual_depth;
    bool is_secondary; /* its visual is not of the screen's usual depth: it is chosen last */
} Config;

typedef struct {
    int screen, count;
    Config configs[MAX_CONFIGS];

    /* The last visual that GLX handed out for each configuration, and the last configuration. */
    const void *_Atomic visuals_given[MAX_CONFIGS];
    Config *_Atomic last_given;
} ConfigList;

/* Adds every combination of buffers that a format of `depth` bits allows, the most general first.
 */
void hs_config_add_variants(ConfigList *list, SurfaceFormat format, int depth);

/* Adds a twin of each configuration with depth and stencil, for programs that ask for a depth
 * buffer of 32 bits. Call it last, so that the others keep their ids. */
void hs_config_add_32_bit_depths(ConfigList *list);

/* The configuration at this address if it is one of the list's, else NULL. */
Config *hs_config_find(ConfigList *list, const void *address);

/* Whether a context of one configuration may draw to a drawable of the other. */
bool hs_configs_are_compatible(const Config *a, const Config *b);

typedef enum { MATCH_ANY, MATCH_EXACT, MATCH_AT_LEAST, MATCH_MASK } Match;

/* One row of a specification's table of attributes. A table ends with a name of 0. */
typedef struct {
    int name;
    const char *text;
    Match match;
    int wanted_by_default;
    ConfigProperty property;
    int constant;
} ConfigAttribute;

#define ATTRIBUTE(name, ...)                                                                       \
    {                                                                                              \
        name, #name, __VA_ARGS__                                                                   \
    }

/* False if the table has no such attribute. */
bool hs_config_get(const Config *config, const ConfigAttribute *table, int name, int *value);

typedef struct {
    const ConfigAttribute *table;
    int wanted[MAX_CONFIG_ATTRIBUTES]; /* by row */
} ConfigRequest;

ConfigRequest hs_config_default_request(const ConfigAttribute *table);

/* False if the table has no such attribute. */
bool hs_config_want(ConfigRequest *request, int name, int value);

/* Stores the matching configurations, the best first, and returns their number. If there is none,
 * HALFSPACE_DEBUG=1 says why. */
int hs_config_choose(const char *function, ConfigList *list, const ConfigRequest *request,
                     Config *chosen[MAX_CONFIGS]);

#endif
