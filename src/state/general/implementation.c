/* What the implementation says of itself (OpenGL 1.5, section 6.1.11). */
#include "state/commands.h"
#include "state/context.h"

#include <stdio.h>

/* A space ends the last name too, for programs that search for "name ". */
static const char extensions[] = "GL_ARB_debug_output "
                                 "GL_ARB_depth_clamp "
                                 "GL_ARB_depth_texture "
                                 "GL_ARB_framebuffer_object "
                                 "GL_ARB_imaging "
                                 "GL_ARB_multisample "
                                 "GL_ARB_multitexture "
                                 "GL_ARB_occlusion_query "
                                 "GL_ARB_pixel_buffer_object "
                                 "GL_ARB_point_parameters "
                                 "GL_ARB_point_sprite "
                                 "GL_ARB_shadow "
                                 "GL_ARB_texture_border_clamp "
                                 "GL_ARB_texture_compression "
                                 "GL_ARB_texture_cube_map "
                                 "GL_ARB_texture_env_add "
                                 "GL_ARB_texture_env_combine "
                                 "GL_ARB_texture_env_crossbar "
                                 "GL_ARB_texture_env_dot3 "
                                 "GL_ARB_texture_mirrored_repeat "
                                 "GL_ARB_texture_non_power_of_two "
                                 "GL_ARB_texture_rectangle "
                                 "GL_ARB_transpose_matrix "
                                 "GL_ARB_vertex_buffer_object "
                                 "GL_ARB_window_pos "
                                 "GL_EXT_abgr "
                                 "GL_EXT_bgra "
                                 "GL_EXT_blend_color "
                                 "GL_EXT_blend_equation_separate "
                                 "GL_EXT_blend_func_separate "
                                 "GL_EXT_blend_minmax "
                                 "GL_EXT_blend_subtract "
                                 "GL_EXT_compiled_vertex_array "
                                 "GL_EXT_copy_texture "
                                 "GL_EXT_draw_range_elements "
                                 "GL_EXT_fog_coord "
                                 "GL_EXT_framebuffer_blit "
                                 "GL_EXT_framebuffer_multisample "
                                 "GL_EXT_framebuffer_object "
                                 "GL_EXT_multi_draw_arrays "
                                 "GL_EXT_packed_depth_stencil "
                                 "GL_EXT_packed_pixels "
                                 "GL_EXT_pixel_buffer_object "
                                 "GL_EXT_point_parameters "
                                 "GL_EXT_provoking_vertex "
                                 "GL_EXT_rescale_normal "
                                 "GL_EXT_secondary_color "
                                 "GL_EXT_separate_specular_color "
                                 "GL_EXT_shadow_funcs "
                                 "GL_EXT_stencil_two_side "
                                 "GL_EXT_stencil_wrap "
                                 "GL_EXT_subtexture "
                                 "GL_EXT_texture "
                                 "GL_EXT_texture3D "
                                 "GL_EXT_texture_compression_s3tc "
                                 "GL_EXT_texture_cube_map "
                                 "GL_EXT_texture_edge_clamp "
                                 "GL_EXT_texture_env_add "
                                 "GL_EXT_texture_env_combine "
                                 "GL_EXT_texture_env_dot3 "
                                 "GL_EXT_texture_filter_anisotropic "
                                 "GL_EXT_texture_lod_bias "
                                 "GL_EXT_texture_object "
                                 "GL_EXT_texture_rectangle "
                                 "GL_EXT_vertex_array "
                                 "GL_IBM_texture_mirrored_repeat "
                                 "GL_KHR_debug "
                                 "GL_MESA_window_pos "
                                 "GL_NV_blend_square "
                                 "GL_NV_depth_clamp "
                                 "GL_NV_texgen_reflection "
                                 "GL_NV_texture_rectangle "
                                 "GL_SGIS_generate_mipmap "
                                 "GL_SGIS_texture_border_clamp "
                                 "GL_SGIS_texture_edge_clamp "
                                 "GL_SGIS_texture_lod ";

static const char *find_string(const Context *ctx, GLenum name)
{
    switch (name) {
    case GL_VENDOR:
        return "Halfspace";
    case GL_RENDERER:
        return ctx->renderer_name;
    case GL_VERSION:
        return "1.5 Halfspace " HALFSPACE_RELEASE;
    case GL_EXTENSIONS:
        return extensions;
    default:
        return NULL;
    }
}

const GLubyte *hs_get_string(Context *ctx, GLenum name)
{
    const char *string = find_string(ctx, name);
    check_enum(ctx, string, "glGetString: name", name, "a string of OpenGL 1.5");
    return (const GLubyte *)string;
}

static bool name_renderer(Context *ctx)
{
    int threads = hs_renderer_thread_count(ctx->renderer);
    snprintf(ctx->renderer_name, sizeof ctx->renderer_name, "Halfspace (%s, %d thread%s)",
             hs_renderer_instruction_set(ctx->renderer), threads, threads == 1 ? "" : "s");
    return true;
}

const Topic hs_implementation_topic = {.init = name_renderer};
