#include "platform/window/config.h"

#include "base/settings.h"

static void add_config(ConfigList *list, FramebufferConfig framebuffer, int depth)
{
    if (list->count == MAX_CONFIGS)
        return;
    Config *config = &list->configs[list->count++];
    *config = (Config){.framebuffer = framebuffer, .visual_depth = depth};
    int *values = config->values;
    bool is_small = framebuffer.format == SURFACE_RGB565;
    values[CONFIG_RED] = values[CONFIG_BLUE] = is_small ? 5 : 8;
    values[CONFIG_GREEN] = is_small ? 6 : 8;
    values[CONFIG_ALPHA] = framebuffer.alpha ? 8 : 0;
    values[CONFIG_COLOR_BITS] = (is_small ? 16 : 24) + values[CONFIG_ALPHA];
    values[CONFIG_DOUBLE_BUFFERED] = framebuffer.double_buffered;
    values[CONFIG_SAMPLE_BUFFERS] = framebuffer.multisample;
    values[CONFIG_SAMPLES] = framebuffer.multisample ? MULTISAMPLE_COUNT : 0;
    values[CONFIG_DEPTH] = framebuffer_depth_bits(&framebuffer);
    values[CONFIG_STENCIL] = framebuffer.stencil ? 8 : 0;
    values[CONFIG_ID] = list->screen * MAX_CONFIGS + list->count;
    values[CONFIG_SCREEN] = list->screen;
}

void hs_config_add_variants(ConfigList *list, SurfaceFormat format, int depth)
{
    enum { NO_ALPHA = 1, SINGLE = 2, MULTISAMPLE = 4, NO_STENCIL = 8, NO_DEPTH = 16, END = 32 };
    for (int variant = 0; variant < END; variant++) {
        /* An accumulation buffer costs nothing until it is used, so all have one. */
        FramebufferConfig framebuffer = {
            .format = format,
            .alpha = !(variant & NO_ALPHA),
            .depth = !(variant & NO_DEPTH),
            .stencil = !(variant & NO_STENCIL),
            .accum = true,
            .double_buffered = !(variant & SINGLE),
            .multisample = variant & MULTISAMPLE,
        };
        bool suits_depth = depth == 24 || depth == 30 || framebuffer.alpha == (depth == 32);
        if (suits_depth && (framebuffer.depth || !framebuffer.stencil))
            add_config(list, framebuffer, depth);
    }
}

void hs_config_add_32_bit_depths(ConfigList *list)
{
    for (int i = 0, count = list->count; i < count && list->count < MAX_CONFIGS; i++) {
        const Config *model = &list->configs[i];
        FramebufferConfig framebuffer = model->framebuffer;
        if (!framebuffer.stencil)
            continue;
        framebuffer.reports_32_bit_depth = true;
        add_config(list, framebuffer, model->visual_depth);
        Config *added = &list->configs[list->count - 1];
        added->values[CONFIG_VISUAL] = model->values[CONFIG_VISUAL];
        added->is_secondary = model->is_secondary;
    }
}

Config *hs_config_find(ConfigList *list, const void *address)
{
    for (int i = 0; i < list->count; i++)
        if (address == &list->configs[i])
            return &list->configs[i];
    return NULL;
}

/* A context takes its buffers from whatever it is bound to, and programs count on some leeway. */
bool hs_configs_are_compatible(const Config *a, const Config *b)
{
    return a->values[CONFIG_SCREEN] == b->values[CONFIG_SCREEN] &&
           a->values[CONFIG_RED] == b->values[CONFIG_RED];
}

static int find_row(const ConfigAttribute *table, int name)
{
    for (int row = 0; table[row].name; row++)
        if (table[row].name == name)
            return row;
    return -1;
}

static int value_of(const Config *config, const ConfigAttribute *attribute)
{
    return attribute->property ? config->values[attribute->property] : attribute->constant;
}

bool hs_config_get(const Config *config, const ConfigAttribute *table, int name, int *value)
{
    int row = find_row(table, name);
    if (row >= 0)
        *value = value_of(config, &table[row]);
    return row >= 0;
}

ConfigRequest hs_config_default_request(const ConfigAttribute *table)
{
    ConfigRequest request = {.table = table};
    for (int row = 0; table[row].name; row++)
        request.wanted[row] = table[row].wanted_by_default;
    return request;
}

bool hs_config_want(ConfigRequest *request, int name, int value)
{
    int row = find_row(request->table, name);
    if (row >= 0)
        request->wanted[row] = value;
    return row >= 0;
}

static int wanted(const ConfigRequest *request, ConfigProperty property)
{
    for (int row = 0; request->table[row].name; row++)
        if (request->table[row].property == property)
            return request->wanted[row];
    return DONT_CARE;
}

static bool satisfies(int value, Match match, int wish)
{
    switch (wish == DONT_CARE ? MATCH_ANY : match) {
    case MATCH_EXACT:
        return value == wish;
    case MATCH_AT_LEAST:
        return value >= wish;
    case MATCH_MASK:
        return (value & wish) == wish;
    default:
        return true;
    }
}

static bool matches(const Config *config, const ConfigRequest *request)
{
    if (wanted(request, CONFIG_ID) != DONT_CARE)
        return config->values[CONFIG_ID] == wanted(request, CONFIG_ID);
    const ConfigAttribute *table = request->table;
    for (int row = 0; table[row].name; row++)
        if (!satisfies(value_of(config, &table[row]), table[row].match, request->wanted[row]))
            return false;
    return true;
}

/* GLX 1.4, table 3.4 and EGL 1.5, table 3.4: most bits in the colours asked for, then least of all
 * else. GLX would put a deeper depth buffer first, but 32 bits are no better here than 24. */
static bool is_better(const Config *a, const Config *b, const ConfigRequest *request)
{
    if (a->is_secondary != b->is_secondary)
        return b->is_secondary;
    int more_color = 0;
    for (ConfigProperty color = CONFIG_RED; color <= CONFIG_ALPHA; color++)
        if (wanted(request, color) > 0)
            more_color += a->values[color] - b->values[color];
    if (more_color)
        return more_color > 0;
    for (ConfigProperty key = CONFIG_COLOR_BITS; key <= CONFIG_ID; key++)
        if (a->values[key] != b->values[key])
            return a->values[key] < b->values[key];
    return false;
}

/* Whether any configuration satisfies the rows from `first` to `last`. */
static bool can_satisfy(const ConfigList *list, const ConfigRequest *request, int first, int last)
{
    const ConfigAttribute *table = request->table;
    for (int i = 0; i < list->count; i++) {
        int row = first;
        while (row <= last && satisfies(value_of(&list->configs[i], &table[row]), table[row].match,
                                        request->wanted[row]))
            row++;
        if (row > last)
            return true;
    }
    return false;
}

/* Names the attributes that rule out every configuration alone, or else the one that rules out the
 * last. */
static void explain_no_match(const char *function, const ConfigList *list,
                             const ConfigRequest *request)
{
    const ConfigAttribute *table = request->table;
    bool is_explained = list->count == 0;
    if (is_explained)
        hs_debug_print("%s: the screen has no TrueColor visual of depth 16, 24, 30 or 32",
                       function);
    for (int alone = 1; alone >= 0 && !is_explained; alone--) {
        for (int row = 0; table[row].name && (alone || !is_explained); row++) {
            if (can_satisfy(list, request, alone ? row : 0, row))
                continue;
            hs_debug_print("%s: no configuration has %s %s%d%s", function, table[row].text,
                           table[row].match == MATCH_AT_LEAST ? "of at least " : "",
                           request->wanted[row], alone ? "" : " with the other attributes");
            is_explained = true;
        }
    }
}

int hs_config_choose(const char *function, ConfigList *list, const ConfigRequest *request,
                     Config *chosen[MAX_CONFIGS])
{
    int count = 0;
    for (Config *config = list->configs; config < list->configs + list->count; config++) {
        if (!matches(config, request))
            continue;
        int place = count++;
        for (; place > 0 && is_better(config, chosen[place - 1], request); place--)
            chosen[place] = chosen[place - 1];
        chosen[place] = config;
    }
    if (count == 0)
        explain_no_match(function, list, request);
    return count;
}
