# frozen_string_literal: true

# Keeps a cart in the session. It answers an Ajax request with a fragment, and any other with the page.
class CartsController < ApplicationController
  before_action { response.headers['Vary'] = 'X-Ajax-Source' }
  before_action { @items = session[:cart] ||= [] }

  def show; end

  def create
    return check_out if params.key?(:checkout)

    params[:item].present? ? @items << params[:item] : @error = 'Name an item.'
    status = @error ? 422 : 200
    ajax? ? render(partial: 'items', status:) : render(:show, status:)
  end

  private

  def ajax?
    request.headers['X-Ajax-Source'].present?
  end

  def check_out
    return redirect_to('/products') unless ajax?

    head :no_content, 'X-Ajax-Redirect' => '/products'
  end
end
