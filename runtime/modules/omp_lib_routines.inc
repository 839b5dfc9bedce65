! OpenMP's library routines, which libomp defines, in both source forms.
! It takes the arguments of those that are BIND(C) only by value.
      integer(4), parameter :: openmp_version = 201511

      interface
! Threads
        integer(4) function omp_get_num_threads()
        end function
        integer(4) function omp_get_max_threads()
        end function
        integer(4) function omp_get_thread_num()
        end function
        integer(4) function omp_get_num_procs()
        end function
        integer(4) function omp_get_thread_limit()
        end function
        integer(4) function omp_get_level()
        end function
        integer(4) function omp_get_active_level()
        end function
        integer(4) function omp_get_max_active_levels()
        end function
        integer(4) function omp_get_supported_active_levels()
        end function
        integer(4) function omp_get_max_task_priority()
        end function
        logical(4) function omp_in_parallel()
        end function
        logical(4) function omp_in_final()
        end function
        logical(4) function omp_get_dynamic()
        end function
        logical(4) function omp_get_nested()
        end function
        logical(4) function omp_get_cancellation()
        end function
        subroutine omp_set_num_threads(num_threads)
          integer(4), intent(in) :: num_threads
        end subroutine
        subroutine omp_set_dynamic(dynamic_threads)
          logical(4), intent(in) :: dynamic_threads
        end subroutine
        subroutine omp_set_nested(nested)
          logical(4), intent(in) :: nested
        end subroutine
        subroutine omp_set_max_active_levels(max_levels)
          integer(4), intent(in) :: max_levels
        end subroutine
        integer(4) function omp_get_ancestor_thread_num(level)
          integer(4), intent(in) :: level
        end function
        integer(4) function omp_get_team_size(level)
          integer(4), intent(in) :: level
        end function
        subroutine omp_set_schedule(kind, chunk_size)
          integer(4), intent(in) :: kind
          integer(4), intent(in) :: chunk_size
        end subroutine
        subroutine omp_get_schedule(kind, chunk_size)
          integer(4), intent(out) :: kind
          integer(4), intent(out) :: chunk_size
        end subroutine
        subroutine omp_fulfill_event(event) bind(c)
          integer(8), value :: event
        end subroutine
        subroutine omp_display_env(verbose) bind(c)
          logical(4), value :: verbose
        end subroutine

! Places
        integer(4) function omp_get_proc_bind()
        end function
        integer(4) function omp_get_num_places()
        end function
        integer(4) function omp_get_place_num()
        end function
        integer(4) function omp_get_partition_num_places()
        end function
        function omp_get_place_num_procs(place_num) bind(c)
          integer(4), value :: place_num
          integer(4) :: omp_get_place_num_procs
        end function
        subroutine omp_get_place_proc_ids(place_num, ids) bind(c)
          integer(4), value :: place_num
          integer(4), intent(out) :: ids(*)
        end subroutine
        subroutine omp_get_partition_place_nums(place_nums)
          integer(4), intent(out) :: place_nums(*)
        end subroutine
        subroutine omp_set_affinity_format(format)
          character(*), intent(in) :: format
        end subroutine
        integer(4) function omp_get_affinity_format(buffer)
          character(*), intent(out) :: buffer
        end function
        subroutine omp_display_affinity(format)
          character(*), intent(in) :: format
        end subroutine
        integer(4) function omp_capture_affinity(buffer, format)
          character(*), intent(out) :: buffer
          character(*), intent(in) :: format
        end function

! Devices and teams
        integer(4) function omp_get_default_device()
        end function
        integer(4) function omp_get_num_devices()
        end function
        integer(4) function omp_get_initial_device()
        end function
        integer(4) function omp_get_device_num()
        end function
        integer(4) function omp_get_num_teams()
        end function
        integer(4) function omp_get_team_num()
        end function
        integer(4) function omp_get_max_teams()
        end function
        integer(4) function omp_get_teams_thread_limit()
        end function
        logical(4) function omp_is_initial_device()
        end function
        subroutine omp_set_default_device(device_num)
          integer(4), intent(in) :: device_num
        end subroutine
        subroutine omp_set_num_teams(num_teams)
          integer(4), intent(in) :: num_teams
        end subroutine
        subroutine omp_set_teams_thread_limit(thread_limit)
          integer(4), intent(in) :: thread_limit
        end subroutine

! Locks
        subroutine omp_init_lock(svar)
          integer(4), intent(out) :: svar
        end subroutine
        subroutine omp_init_lock_with_hint(svar, hint)
          integer(4), intent(out) :: svar
          integer(4), intent(in) :: hint
        end subroutine
        subroutine omp_destroy_lock(svar)
          integer(4), intent(inout) :: svar
        end subroutine
        subroutine omp_set_lock(svar)
          integer(4), intent(inout) :: svar
        end subroutine
        subroutine omp_unset_lock(svar)
          integer(4), intent(inout) :: svar
        end subroutine
        logical(4) function omp_test_lock(svar)
          integer(4), intent(inout) :: svar
        end function
        subroutine omp_init_nest_lock(nvar)
          integer(8), intent(out) :: nvar
        end subroutine
        subroutine omp_init_nest_lock_with_hint(nvar, hint)
          integer(8), intent(out) :: nvar
          integer(4), intent(in) :: hint
        end subroutine
        subroutine omp_destroy_nest_lock(nvar)
          integer(8), intent(inout) :: nvar
        end subroutine
        subroutine omp_set_nest_lock(nvar)
          integer(8), intent(inout) :: nvar
        end subroutine
        subroutine omp_unset_nest_lock(nvar)
          integer(8), intent(inout) :: nvar
        end subroutine
        integer(4) function omp_test_nest_lock(nvar)
          integer(8), intent(inout) :: nvar
        end function

! Time
        real(8) function omp_get_wtime()
        end function
        real(8) function omp_get_wtick()
        end function
      end interface
