class PostsController < ApplicationController
  before_filter :find_post, only: %i[show update]

  def update
    @post.update_attributes params.require(:post).permit(:title)
    redirect_to :back
  end

  def ping
    render nothing: true
  end

  private

  def find_post
    @post = Post.find(params[:id])
  end
end
