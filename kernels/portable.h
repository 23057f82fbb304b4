// The few words in which CUDA and OpenCL differ. The other files
// are compiled unchanged for both. Ints, Bytes and Words are arrays
// in the device's memory. A block's threads share what is SHARED.

#ifndef LEXSTEP_PORTABLE_H
#define LEXSTEP_PORTABLE_H

#if defined(__OPENCL_VERSION__)

#define KERNEL __kernel void
#define DEVICE static inline
#define SHARED __local
#define Ints __global int *
#define Bytes __global unsigned char *
#define Words __global unsigned *
#define BLOCK_INDEX ((int) get_group_id(0))
#define BLOCK_SIZE ((int) get_local_size(0))
#define INDEX_IN_BLOCK ((int) get_local_id(0))
#define THREAD ((int) get_global_id(0))
#define atomicAdd atomic_add
#define atomicMin atomic_min
#define atomicMax atomic_max
#define atomicCAS atomic_cmpxchg
#define __syncthreads() \
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

#elif defined(__NVCC__)

// NVIDIA's compiler, which has the atomics and min built in.
#define KERNEL extern "C" __global__ void
#define DEVICE static inline __device__
#define SHARED __shared__
#define Ints int *
#define Bytes unsigned char *
#define Words unsigned *
#define BLOCK_INDEX ((int) blockIdx.x)
#define BLOCK_SIZE ((int) blockDim.x)
#define INDEX_IN_BLOCK ((int) threadIdx.x)
#define THREAD (BLOCK_INDEX * BLOCK_SIZE + INDEX_IN_BLOCK)
#define popcount __popc

#elif defined(__CUDA__)

// Clang's built-in functions, so that no CUDA toolkit is needed.
#define KERNEL extern "C" __attribute__((global)) void
#define DEVICE static inline __attribute__((device))
#define SHARED __attribute__((shared))
#define Ints int *
#define Bytes unsigned char *
#define Words unsigned *
#define BLOCK_INDEX __nvvm_read_ptx_sreg_ctaid_x()
#define BLOCK_SIZE __nvvm_read_ptx_sreg_ntid_x()
#define INDEX_IN_BLOCK __nvvm_read_ptx_sreg_tid_x()
#define THREAD (BLOCK_INDEX * BLOCK_SIZE + INDEX_IN_BLOCK)
#define atomicAdd __nvvm_atom_add_gen_i
#define atomicMin __nvvm_atom_min_gen_i
#define atomicMax __nvvm_atom_max_gen_i
#define atomicCAS __nvvm_atom_cas_gen_i
#define popcount __builtin_popcount
DEVICE int min(int a, int b) { return a < b ? a : b; }

#endif

// No set (the paper's NULL), and no vertex.
#define NIL (-1)

#endif
